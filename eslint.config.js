import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/testing/**', 'e2e/**', 'bench/**'];
const LAYERS = ['engine', 'files', 'sources', 'api', 'state', 'ui', 'features', 'app', 'server'];
const FILE_FOLDERS = [
  'cells',
  'grid',
  'output',
  'vendors',
  'rows',
  'market',
  'positions',
  'settlement',
];
/** Within these layers, a folder imports only the folders before it, so that they form no circle. */
const FOLDER_ORDER = {
  engine: `calendar contracts notation market listing formulas valuation strategy limits settlement
    book hedge lessons`,
  state: 'storage settings prices book library link view reading sources derived workspace',
};
const FEATURES = readdirSync(`${import.meta.dirname}/src/features`);

const folders = (names, message) => ({ regex: `^(\\.\\./)+(${names.join('|')})/`, message });
const layersAfter = (layer) =>
  folders(LAYERS.slice(LAYERS.indexOf(layer) + 1), `The ${layer} layer imports earlier ones only.`);
const publicApi = { regex: '/index\\.ts$', message: 'Import the module that defines it.' };
const valuationOnly = {
  regex: '/engine/(formulas/|valuation/pricer|market/(sample|day-prices))',
  allowTypeImports: true,
  message: 'Take prices and model values from a snapshot, so that no two screens can disagree.',
};
const noGrain = {
  regex: '/(engine/(?!(collections|result|notation/numbers)\\.ts)|cells/(?!text\\.ts))',
  message: 'files/grid knows nothing of grain.',
};
const framework = { regex: '^(react|zustand|@tanstack|node:)', message: 'Keep this layer pure.' };

const restrict = (folder, ...patterns) => ({
  files: [folder.endsWith('*') ? `src/${folder}` : `src/${folder}/**`],
  ignores: TESTS,
  rules: { 'no-restricted-imports': ['error', { patterns: [publicApi, ...patterns] }] },
});

/** Restricts a layer, and each of its folders to the folders that come before it. */
function restrictInOrder(layer, ...patterns) {
  const order = FOLDER_ORDER[layer].split(/\s+/);
  const unplaced = readdirSync(`${import.meta.dirname}/src/${layer}`).filter(
    (name) => !name.includes('.') && name !== 'testing' && !order.includes(name),
  );
  if (unplaced.length > 0) throw new Error(`Give ${layer}/${unplaced[0]} a place in FOLDER_ORDER.`);
  const message = `A folder of ${layer}/ imports only those before it in FOLDER_ORDER.`;
  const siblings = (prefix, names) => ({ regex: `^${prefix}(${names.join('|')})/`, message });
  return [
    // The files at the top of the layer serve all its folders, and so import none of them.
    restrict(layer, ...patterns, siblings('\\./', order)),
    ...order.flatMap((name, index) => {
      const later = ['testing', ...order.slice(index + 1)];
      return [
        restrict(`${layer}/${name}`, ...patterns, siblings('\\.\\./', later)),
        restrict(`${layer}/${name}/*/*`, ...patterns, siblings('(\\.\\./){2}', later)),
      ];
    }),
  ];
}

export default defineConfig(
  globalIgnores(['dist', 'test-results']),
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  tseslint.configs.stylisticTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'VariableDeclarator[id.type="ArrayPattern"] > ArrayExpression:not(:has(> SpreadElement))',
          message: 'Declare each name on a line of its own.',
        },
      ],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': 'error',
    },
  },
  { files: ['src/**'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: [...TESTS, 'eslint.config.js', '.ci/**'],
    extends: [tseslint.configs.disableTypeChecked],
  },

  restrictInOrder('engine', layersAfter('engine'), framework),
  restrict('files', layersAfter('files'), framework),
  FILE_FOLDERS.map((folder, index) =>
    restrict(
      `files/${folder}`,
      layersAfter('files'),
      framework,
      {
        regex: `^\\.\\./(?!\\.\\./|(${FILE_FOLDERS.slice(0, index).join('|')})/)`,
        message: 'A folder of files/ imports earlier ones only.',
      },
      ...(folder === 'grid' ? [noGrain] : []),
    ),
  ),
  restrict('sources', layersAfter('sources'), framework),
  restrict('api', layersAfter('api'), framework),
  restrictInOrder('state', layersAfter('state'), valuationOnly),
  restrict(
    'ui',
    layersAfter('ui'),
    folders(['engine', 'files', 'sources', 'api', 'state'], 'These parts know nothing of options.'),
  ),
  FEATURES.map((feature) =>
    restrict(
      `features/${feature}`,
      layersAfter('features'),
      valuationOnly,
      folders(FEATURES, 'Features do not import each other; a screen composes them.'),
    ),
  ),
  restrict('app', layersAfter('app'), valuationOnly),
  {
    files: ['src/engine/**', 'src/files/**', 'src/api/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'localStorage', 'indexedDB'],
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now', message: 'The date is always passed in.' },
        { object: 'Math', property: 'random', message: 'Use a seed.' },
      ],
    },
  },
);

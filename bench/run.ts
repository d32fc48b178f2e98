import { resolve } from 'node:path';
import { MACHINE } from './timing.ts';

/** A part is loaded only when its turn comes, since preparing one changes how V8 compiles the others. */
const part =
  (file, name) =>
  async (...given) =>
    (await import(file))[name](...given);

const accuracyRows = part('./accuracy.ts', 'accuracyRows');
const PARTS = {
  models: part('./models.ts', 'modelRows'),
  chain: part('./chain.ts', 'chainRows'),
  files: part('./files.ts', 'fileRows'),
  page: part('./page.ts', 'pageRows'),
  opening: part('./opening.ts', 'openingRows'),
  book: part('./book.ts', 'bookRows'),
};
const [first, ...others] = process.argv.slice(2);

/** `accuracy` takes files, and runs alone. Without arguments, every other part runs. */
const parts =
  first === 'accuracy'
    ? [() => accuracyRows(others.map((path) => resolve(process.env.INIT_CWD ?? '', path)))]
    : (first ? [first, ...others] : Object.keys(PARTS)).map(partNamed);

function partNamed(name) {
  if (name in PARTS) return PARTS[name];
  throw new Error(
    `No part is called ${name}. Name accuracy, or any of ${Object.keys(PARTS).join(', ')}.`,
  );
}

console.log(`${MACHINE}\n\n| Work | Measured | Target | Holds |\n|---|---|---|---|`);
for (const rows of parts) {
  for (const { work, measured, target, holds } of await rows())
    console.log(`| ${work} | ${measured} | ${target} | ${holds ? 'Yes' : 'No'} |`);
}

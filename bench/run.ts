import { fileRows } from './files.ts';
import { modelRows } from './models.ts';
import { pageRows } from './page.ts';
import { MACHINE } from './timing.ts';

const PARTS = { models: modelRows, files: fileRows, page: pageRows };
const wanted = process.argv.slice(2);

console.log(`${MACHINE}\n\n| Work | Measured | At most | Holds |\n|---|---|---|---|`);
for (const [name, rows] of Object.entries(PARTS)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  for (const { work, measured, target, holds } of await rows())
    console.log(`| ${work} | ${measured} | ${target} | ${holds ? 'Yes' : 'No'} |`);
}

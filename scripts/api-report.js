// Writes the report of the public API to api/. With --check, fails if it is out of date instead.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { readDeclarations } from './api/declarations.js';
import { printEntry } from './api/print.js';
import { checkExports } from './api/rules.js';
import { surfaceOf } from './api/surface.js';

const declarations = readDeclarations();
const entries = surfaceOf(declarations);
const faults = [...declarations.faults, ...checkExports(entries, declarations.checker)];

const reports = new Map(
  entries.map((entry) => [`api/${entry.name.replaceAll('/', '-')}.txt`, printEntry(entry)]),
);
mkdirSync('api', { recursive: true });
const stored = new Map(
  readdirSync('api').map((name) => [
    `api/${name}`,
    readFileSync(`api/${name}`, 'utf8').replaceAll('\r\n', '\n'),
  ]),
);
for (const path of new Set([...reports.keys(), ...stored.keys()])) {
  if (reports.get(path) === stored.get(path)) continue;
  if (process.argv.includes('--check')) {
    faults.push(`${path} is out of date. Run \`npm run api\`, and review the change.`);
  } else if (reports.has(path)) writeFileSync(path, reports.get(path));
  else rmSync(path);
}

console.log(faults.join('\n') || `The API report is current for ${entries.length} entry points.`);
process.exitCode = faults.length > 0 ? 1 : 0;

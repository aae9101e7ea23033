import { readdirSync, readFileSync } from 'node:fs';
import { checkArchitecture } from './architecture.js';

const paths = readdirSync('src', { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => path.replaceAll('\\', '/'));
const faults = checkArchitecture(
  Object.fromEntries(paths.map((path) => [path, readFileSync(`src/${path}`, 'utf8')])),
);

console.log(faults.join('\n') || `The layering and container rules hold in ${paths.length} files.`);
process.exitCode = faults.length > 0 ? 1 : 0;

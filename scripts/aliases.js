import { fileURLToPath } from 'node:url';

const source = (name) => fileURLToPath(new URL(`../src/${name}.ts`, import.meta.url));

/** Lets examples, tests and benchmarks import the package by name and get its source. */
export const aliases = [
  { find: /^mortise$/, replacement: source('index') },
  { find: /^mortise\/(\w+)$/, replacement: source('$1') },
];

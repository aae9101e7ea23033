// Puts the Basis transcoder into the built package, in place of the import that only Vite can follow.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const FOLDER = 'formats/ktx2/basis';
const WASM = 'three/examples/jsm/libs/basis/basis_transcoder.wasm';

export function embedBasis() {
  const base64 = readFileSync(createRequire(import.meta.url).resolve(WASM), 'base64');
  writeFileSync(
    `dist/${FOLDER}/transcoder-wasm.js`,
    '/*! Basis Universal transcoder, copyright Binomial LLC, Apache License 2.0 */\n' +
      `export const transcoderWasm = 'data:application/wasm;base64,${base64}';\n`,
  );
  copyFileSync(`src/${FOLDER}/LICENSE.txt`, `dist/${FOLDER}/LICENSE.txt`);
}

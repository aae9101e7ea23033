import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { validateBytes } from 'gltf-validator';
import { mergeMeshes, validateMesh } from 'mortise/geometry';
import { expect } from 'vitest';
import { readInput, sideFileReader } from '../../src/cli/read-input.js';
import type { Model } from '../../src/formats/model/model.js';
import { readModel } from '../../src/formats/read-model.js';
import { folder, mortise } from './run-mortise.js';

export const load = async (path: string) =>
  readModel(await readInput(path), path, sideFileReader(path));
export const partsOf = ({ meshes }: Model) =>
  meshes.flatMap(({ parts }) => parts.map(({ data }) => data));
export const flawsOf = (model: Model) => validateMesh(mergeMeshes(partsOf(model)).mesh);

export async function expectValidGltf(bytes: Uint8Array) {
  const { issues } = await validateBytes(bytes, { maxIssues: 0 });
  expect(issues.messages.filter(({ severity }) => severity === 0).slice(0, 5)).toEqual([]);
}

/** Runs a `mesh` command that must succeed, validates its file and reads it back. */
export async function runMesh(command: string, input: string, ...options: string[]) {
  const output = join(folder, 'out.glb');
  const { code, out, error } = await mortise(
    'mesh',
    command,
    input,
    '-o',
    output,
    '--json',
    ...options,
  );
  expect(code, error).toBe(0);
  await expectValidGltf(new Uint8Array(readFileSync(output)));
  return { report: JSON.parse(out), error, model: await load(output) };
}

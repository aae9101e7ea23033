import { Animator, Models, type Model } from 'mortise';
import { gltf } from 'mortise/gltf';
import { importers } from 'mortise/importers';
import { describe, expect, it } from 'vitest';
import { SAMPLER as COLLADA } from '../formats/collada/build-collada.js';
import { compressedSquare } from '../formats/gltf/compressed.js';
import { buildX, SAMPLER as X, x } from '../formats/x/build-x.js';
import { expectRefusesEveryCut, expectSurvivesMutation } from '../support/mutation.js';
import { stageOnMock } from '../support/stage.js';
import {
  chunksOf,
  decodeModel,
  gltfSampler,
  MTL_SAMPLER,
  OBJ_SAMPLER,
  radianceSampler,
} from './model-samples.js';

const TIMEOUT = { timeout: 3_600_000 };

interface Sample {
  path: string;
  /** The bytes to damage. */
  part: Uint8Array | string;
  text?: boolean;
  /** The model and its side files, given what has become of `part`. */
  files?: (part: Uint8Array) => [Uint8Array | string, Record<string, Uint8Array | string>?];
}

function jsonOf(glb: Uint8Array): Sample {
  const { json, binary, join } = chunksOf(glb);
  return { path: 'a.glb', part: json, text: true, files: (part) => [join(part, binary)] };
}

function dataOf(glb: Uint8Array): Sample {
  const { json, binary, join } = chunksOf(glb);
  const sized = (part: Uint8Array) => Buffer.concat([part], Math.min(part.length, binary.length));
  return { path: 'a.glb', part: binary, files: (part) => [join(json, sized(part))] };
}

const binOf = (file = gltfSampler()): Sample => ({
  path: 'a.gltf',
  part: file.binary,
  files: (part) => [file.text('a.bin'), { 'a.bin': part }],
});

/** Reads a damaged copy. What loads must then be built, spawned, animated and drawn. */
async function start({ path, files = (part) => [part] }: Sample) {
  const stage = await stageOnMock({}, { modules: [gltf, importers] });
  const { engine, host, world } = stage;
  stage.camera();
  const read = (part: Uint8Array) => decodeModel(engine, path, ...files(part));

  async function draw(model: Model) {
    const prefab = await engine.get(Models).create(model);
    const root = prefab.spawn(world);
    try {
      if (model.clips.length > 0) root.get(Animator).play(model.clips[0].name);
      engine.step();
      expect([...prefab.bounds.min, ...prefab.bounds.max]).not.toContain(NaN);
      expect([...host.gpu.errors.splice(0), ...host.log.errors]).toEqual([]);
    } finally {
      root.destroy();
      prefab.dispose();
    }
  }

  const use = async (part: Uint8Array) =>
    draw(await read(part)).catch((error: Error) => {
      throw new Error(`It was read, and then:\n${error.message}`, { cause: error });
    });
  return { read, use };
}

describe('a damaged model is refused, or can be drawn', () => {
  it.each<[string, () => Sample | Promise<Sample>]>([
    ['a whole GLB', () => ({ path: 'a.glb', part: gltfSampler().glb() })],
    ["a GLB's JSON", () => jsonOf(gltfSampler().glb())],
    ['a .gltf', () => ({ path: 'a.gltf', part: gltfSampler().text(), text: true })],
    ['a .bin', () => binOf()],
    ["meshopt's JSON", async () => jsonOf(await compressedSquare('meshopt'))],
    ["meshopt's data", async () => dataOf(await compressedSquare('meshopt'))],
    ["Draco's JSON", async () => jsonOf(await compressedSquare('draco'))],
    ["Draco's data", async () => dataOf(await compressedSquare('draco'))],
    ["radiance transfer's JSON", async () => jsonOf(await radianceSampler())],
    ["radiance transfer's data", async () => dataOf(await radianceSampler())],
    ['COLLADA', () => ({ path: 'a.dae', part: COLLADA, text: true })],
    ['text .x', () => ({ path: 'a.x', part: buildX(X), text: true })],
    ['binary .x', () => ({ path: 'a.x', part: buildX(X, 'bin 0032') })],
    ['binary .x of doubles', () => ({ path: 'a.x', part: buildX(X, 'bin 0064') })],
    ['compressed text .x', () => ({ path: 'a.x', part: buildX(X, 'tzip0032') })],
    ['compressed binary .x', () => ({ path: 'a.x', part: buildX(X, 'bzip0032') })],
    [
      'OBJ and MTL',
      () => ({
        path: 'a.obj',
        // As one text, so that either may be damaged.
        part: `${OBJ_SAMPLER}\f${MTL_SAMPLER}`,
        text: true,
        files(part) {
          const at = part.indexOf(12);
          return [part.subarray(0, at), { 'a.mtl': part.subarray(at + 1) }];
        },
      }),
    ],
  ])('%s', TIMEOUT, async (name, make) => {
    const sample = await make();
    const { use } = await start(sample);
    // Each read starts a Draco decoder afresh.
    const share = name.startsWith('Draco') ? 0.15 : 0.6;
    await expectSurvivesMutation(Buffer.from(sample.part), use, { text: sample.text, share });
  });
});

describe('a model that is cut short is refused by name', () => {
  const oneFrame = Buffer.from(buildX([x('Frame all', ...X)])).toString();

  it.each<[string, string, Sample]>([
    ['GLB', 'a.glb', { path: 'a.glb', part: gltfSampler().glb() }],
    ['.gltf', 'a.gltf', { path: 'a.gltf', part: gltfSampler().text() }],
    ['.bin', 'a.bin', binOf()],
    ['COLLADA', 'a.dae', { path: 'a.dae', part: COLLADA }],
    ['text .x of one frame', 'a.x', { path: 'a.x', part: oneFrame.trimEnd() }],
    ['compressed .x', 'a.x', { path: 'a.x', part: buildX(X, 'bzip0032') }],
  ])('%s', TIMEOUT, async (_, name, sample) => {
    await expectRefusesEveryCut(Buffer.from(sample.part), (await start(sample)).read, name);
  });
});

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  createBox,
  createIcosphere,
  createPlane,
  createSphere,
  type MeshData,
} from 'mortise/geometry';
import { describe, expect, it } from 'vitest';
import { encodeGlb } from '../../src/formats/gltf-writer/encode-glb.js';
import { measureModel } from '../../src/formats/model/measure-model.js';
import type { Model, ModelNode } from '../../src/formats/model/model.js';
import { encodePng } from '../../src/formats/png/encode-png.js';
import { at } from '../geometry/support.js';
import { expectValidGltf, flawsOf, load, partsOf, runMesh } from './run-mesh.js';
import { folder, mortise, save } from './run-mortise.js';

/** Positions alone, with the faces in two groups of two materials each. */
function bareObj({ attributes: { position }, indices }: MeshData) {
  const faces = indices.length / 3;
  const heading = (face: number) =>
    ['o a\nusemtl a\n', 'usemtl b\n', 'o b\n', 'usemtl a\n'][(face * 4) / faces] ?? '';
  return [
    ...Array.from(
      { length: position.length / 3 },
      (_, vertex) => `v ${at(position, vertex).join(' ')}`,
    ),
    ...Array.from(
      { length: faces },
      (_, face) =>
        `${heading(face)}f ${at(indices, face)
          .map((index) => index + 1)
          .join(' ')}`,
    ),
  ].join('\n');
}

const ball = save('ball.obj', bareObj(createIcosphere()));
const blank = await load(ball);
const node = (more: Partial<ModelNode>): ModelNode => ({
  name: '',
  translation: [0, 0, 0],
  rotation: [0, 0, 0, 1],
  scale: [1, 1, 1],
  ...more,
});
const scene = (meshes: MeshData[], nodes: Partial<ModelNode>[]): Model => ({
  ...blank,
  meshes: meshes.map((data) => ({ name: '', parts: [{ data, material: 0 }] })),
  nodes: nodes.map(node),
});
const saveModel = async (model: Model) => save('in.glb', await encodeGlb(model));

describe('mesh simplify', () => {
  it('keeps a bare OBJ closed across its groups and materials', async () => {
    const { model, report } = await runMesh('simplify', ball, '--faces', '200');
    expect(report).toMatchObject({ triangles: 200, reached: true, source: { triangles: 1280 } });
    expect(partsOf(model)).toHaveLength(4);
    expect(flawsOf(model)).toMatchObject({ closed: true, manifold: true });
  });

  it('counts vertices as they are written', async () => {
    const { model } = await runMesh('simplify', ball, '--vertices', '150');
    const count = partsOf(model).reduce(
      (sum, { attributes }) => sum + attributes.position.length / 3,
      0,
    );
    expect(count).toBeLessThanOrEqual(150);
    expect(count).toBeGreaterThan(145);
  });

  it('counts every placement, and spends most on what is largest', async () => {
    const input = scene(
      [createSphere(), createSphere()],
      [
        { mesh: 0, instances: [node({}), node({})] },
        { mesh: 1, scale: [5, 5, 5] },
      ],
    );
    const { model } = await runMesh('simplify', await saveModel(input), '--faces', '800');
    const [small, large] = partsOf(model).map(({ indices }) => indices.length / 3);
    expect(small * 2 + large).toBe(800);
    expect(large).toBeGreaterThan(small * 2);
  });

  it('says when the target is out of reach, either way', async () => {
    const low = await runMesh('simplify', ball, '--faces', '1');
    expect([low.report.reached, flawsOf(low.model).closed]).toEqual([false, true]);
    expect(low.error).toContain('cannot be brought to 1 triangles');
    expect((await runMesh('simplify', ball, '--faces', '5000')).error).toContain('only 1280');
  });
});

it('splits into primitives that fit', async () => {
  const { model } = await runMesh('split', ball, '--max-vertices', '90');
  expect(Math.max(...partsOf(model).map(({ attributes }) => attributes.position.length / 3))).toBe(
    90,
  );
  expect([measureModel(model).triangles, flawsOf(model).closed]).toEqual([1280, true]);
});

describe('mesh tessellate', () => {
  it('rounds a coarse ball, with no cracks', async () => {
    const coarse = save('coarse.obj', bareObj(createIcosphere({ subdivisions: 1 })));
    const { model, report } = await runMesh('tessellate', coarse, '--smooth', '180');
    expect([report.level, report.triangles, flawsOf(model).closed]).toEqual([4, 80 * 16, true]);
    const radii = partsOf(model).flatMap(({ attributes, indices }) =>
      Array.from(indices, (vertex) => Math.hypot(...at(attributes.position, vertex))),
    );
    // Flat faces would dip to 0.47.
    expect(Math.min(...radii)).toBeGreaterThan(0.49);
  });

  it('displaces by an image', async () => {
    const image = save(
      'heights.png',
      encodePng({ width: 1, height: 1, data: Uint8Array.of(0, 51, 0, 255) }),
    );
    const plane = await saveModel(scene([createPlane()], [{ mesh: 0 }]));
    const { report } = await runMesh(
      'tessellate',
      plane,
      '--displace',
      image,
      '--channel',
      'green',
      '--scale',
      '10',
      '--bias',
      '1',
    );
    expect(report.bounds.min[1]).toBeCloseTo(3);
    const bare = await mortise(
      'mesh',
      'tessellate',
      ball,
      '-o',
      join(folder, 'no.glb'),
      '--displace',
      image,
    );
    expect([bare.code, bare.error]).toEqual([1, expect.stringContaining('no UVs')]);
  });
});

it.each([
  [2, 'exactly one of', ['simplify', ball]],
  [2, 'exactly one of', ['simplify', ball, '--faces', '9', '--ratio', '1']],
  [2, '--faces must be', ['simplify', ball, '--faces', '0']],
  [2, '--max-vertices must be', ['split', ball, '--max-vertices', '2']],
  [2, '--level must be', ['tessellate', ball, '--level', '33']],
  [2, '--scale needs --displace', ['tessellate', ball, '--scale', '1']],
  [1, 'Cannot read heights', ['tessellate', ball, '--displace', ball]],
  [1, 'It is empty', ['split', save('empty.obj', '')]],
  [1, 'missing.glb', ['split', join(folder, 'missing.glb')]],
])('exits with %i, saying "%s", and writes nothing', async (code, message, words) => {
  const output = join(folder, 'no.glb');
  expect(await mortise('mesh', ...words, '-o', output)).toEqual({
    code,
    out: '',
    error: expect.stringContaining(message),
  });
  expect(existsSync(output)).toBe(false);
});

describe('encodeGlb', () => {
  it('makes valid glTF, of the same shape, of what glTF forbids', async () => {
    const box = createBox();
    const each = (...values: number[]) =>
      Float32Array.from({ length: 96 }, (_, index) => values[index % 4]);
    const attributes = {
      ...box.attributes,
      normal: new Float32Array(72),
      joints: each(0, 0, 2, 1),
      weights: each(0.5, 0.25, 0.25, 0),
      color: each(2, -1, NaN, 1),
    };
    const base = scene(
      [box, { ...box, indices: new Uint16Array() }],
      [
        { mesh: 0, skin: 0 },
        { translation: [4, 0, 0], camera: 0 },
        { mesh: 1, light: 0 },
      ],
    );
    const identity = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
    const track = {
      node: 1,
      property: 'rotation',
      interpolation: 'linear',
      times: Float32Array.of(-2, -1, 1, 1),
      values: new Float32Array(16).fill(3),
    } as const;
    const model: Model = {
      ...base,
      meshes: [
        {
          name: '',
          parts: [
            { data: { ...box, attributes }, material: 0 },
            { data: box, material: 0 },
          ],
        },
        base.meshes[1],
      ],
      skins: [
        {
          name: '',
          joints: [1, 2, 1],
          inverseBindMatrices: Float32Array.of(...identity, ...identity, ...identity),
        },
      ],
      clips: [
        { name: 'turn', duration: 1, tracks: [track] },
        { name: 'idle', duration: 0, tracks: [] },
      ],
      cameras: [{ name: '', projection: 'perspective', fovY: 1, near: 0, far: Infinity }],
      lights: [
        {
          name: '',
          type: 'spot',
          color: [2, 1, 0],
          intensity: 3,
          range: Infinity,
          innerAngle: 3,
          outerAngle: 3,
        },
      ],
    };
    const warnings: string[] = [];
    const bytes = await encodeGlb(model, { onWarning: (warning) => warnings.push(warning) });
    await expectValidGltf(bytes);
    const back = await load(save('odd.glb', bytes));
    expect(measureModel(back)).toEqual(measureModel(model));
    expect(back.lights[0]).toMatchObject({ color: [1, 0.5, 0], intensity: 6 });
    expect(warnings).toEqual([expect.stringContaining('"idle"')]);
  });

  it('keeps materials, and lets an extension add accessors', async () => {
    const sampler = {
      addressModeU: 'mirror-repeat',
      addressModeV: 'clamp-to-edge',
      magFilter: 'nearest',
      minFilter: 'linear',
      mipmapFilter: 'nearest',
    } as const;
    const map = {
      image: 0,
      uvSet: 1,
      sampler,
      transform: { offset: [1, 2], rotation: 3, scale: [4, 5] },
    } as const;
    const model: Model = {
      ...scene([createBox()], [{ mesh: 0 }]),
      images: [
        { name: 'dot', bytes: encodePng({ width: 1, height: 1, data: Uint8Array.of(1, 2, 3, 4) }) },
      ],
      materials: [
        {
          ...blank.materials[0],
          baseColorMap: map,
          normalMap: map,
          normalScale: 2,
          alphaMode: 'mask',
          alphaCutoff: 0.3,
          unlit: true,
        },
      ],
    };
    const bytes = await encodeGlb(model);
    await expectValidGltf(bytes);
    const back = await load(save('mapped.glb', bytes));
    expect([back.materials, back.images]).toEqual([model.materials, model.images]);
  });

  it('writes an empty model', () =>
    encodeGlb({ ...scene([], []), materials: [] }).then(expectValidGltf));
});

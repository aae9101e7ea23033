import { bakeModel, encodeGlb, type BakeOptions, type BakeProgress } from 'mortise/bake';
import { createBox, createPlane, createSphere, type MeshData } from 'mortise/geometry';
import { encodePng } from 'mortise/imaging';
import { decompressTransfer } from 'mortise/radiance';
import { describe, expect, it } from 'vitest';
import { fromClassic, plainMap } from '../../../src/formats/model/classic-material.js';
import type { ModelMaterial } from '../../../src/formats/model/material.js';
import { measureModel } from '../../../src/formats/model/measure-model.js';
import type { Model, ModelNode } from '../../../src/formats/model/model.js';
import { expectValidGltf } from '../../cli/run-mesh.js';
import { modelOf, node, readGlb, transfersOf } from '../gltf/transfer-files.js';

const white = fromClassic({ name: 'white' });
const square = createPlane();
const withAttributes = (mesh: MeshData, more: Record<string, Float32Array | undefined>) => ({
  ...mesh,
  attributes: { ...mesh.attributes, ...more },
});
const bake = (model: Model, options?: BakeOptions) =>
  bakeModel(model, { order: 2, rays: 1024, workers: 0, components: 12, ...options });

/** The first sample of a part: its red, green and blue under a white sky, and where its light comes from. */
function lightOf(model: Model, mesh = 0, sample = 0) {
  const { transfer } = model.meshes[mesh].parts[0];
  if (!transfer) throw new Error(`Mesh ${mesh} has no transfer.`);
  const { coefficients, channels } = decompressTransfer(transfer);
  const at = (channel: number, index: number) =>
    coefficients[(sample * channels + (channel % channels)) * 4 + index];
  return {
    rgb: [0, 1, 2].map((channel) => at(channel, 0) * Math.sqrt(4 * Math.PI)),
    from: [-at(0, 3), -at(0, 1), at(0, 2)].map((value) => value / ((2 / 3) * 0.488603)),
  };
}
const near = (values: number[], within = 0.03) =>
  values.map((value) =>
    expect.toSatisfy((found: number) => Math.abs(found - value) < within, `${value}`),
  );

/** A speck that faces up, as mesh 0, with another mesh somewhere about it. */
const speckWith = (
  data: MeshData,
  place: Partial<ModelNode>,
  material: Partial<ModelMaterial> = {},
  more: Partial<Model> = {},
) =>
  modelOf([square, { data, material: 1 }], {
    nodes: [node({ mesh: 0, scale: [1e-3, 1e-3, 1e-3] }), node({ mesh: 1, ...place })],
    materials: [white, { ...white, ...material }],
    ...more,
  });
const ROOF: Partial<ModelNode> = { translation: [0, 1, 0], scale: [1000, 1, 1000] };
/** It faces the speck and hides half its sky, and sees half a sky itself at each point. */
const WALL: Partial<ModelNode> = {
  translation: [0, 0, -1],
  rotation: [Math.SQRT1_2, 0, 0, Math.SQRT1_2],
  scale: [1e4, 1, 1e4],
};
const picture = (...texels: number[][]) => [
  {
    name: 'map',
    bytes: encodePng({ width: texels.length, height: 1, data: Uint8Array.from(texels.flat()) }),
  },
];

describe('bakeModel', () => {
  it('lets a placed ball hide sin² of its angle from another part', async () => {
    const ball = createSphere();
    const radius = measureModel(modelOf([ball])).bounds.max[1];
    const place = { translation: [0, 2, 0], scale: [1 / radius, 1 / radius, 1 / radius] } as const;
    const model = speckWith(ball, place, { unlit: true });
    const baked = await bake(model);
    expect(lightOf(baked).rgb).toEqual(near([0.75, 0.75, 0.75]));
    expect(baked.meshes[1]).toEqual(model.meshes[1]);
    expect(transfersOf(model)).toEqual([undefined, undefined]);
  });

  it("gives transfer along each mesh's own axes, turned or mirrored", async () => {
    const turned = node({ mesh: 0, rotation: [0.5, 0.5, 0.5, 0.5], scale: [2, -3, 4] });
    const baked = await bake(modelOf([square], { nodes: [turned] }));
    expect(lightOf(baked).from).toEqual(near([0, 1, 0]));
  });

  // A wall with no ground beside it sees a whole hemisphere of sky, so it shows its albedo.
  const bounced = (albedo: number[]) => near(albedo.map((share) => 0.5 + 0.5 * share));
  it('bounces the product of factor, map and vertex colour', async () => {
    const color = Float32Array.from({ length: 16 }, (_, at) => [1, 1, 0.5, 1][at % 4]);
    const map = plainMap(0, 1);
    const transform = { ...map.transform, offset: [0.75, 0], scale: [0, 0] } as const;
    const model = speckWith(
      withAttributes(square, { color, uv1: square.attributes.uv0 }),
      WALL,
      { baseColor: [0.8, 1, 0.5, 1], baseColorMap: { ...map, transform } },
      { images: picture([0, 0, 0, 255], [255, 188, 255, 255]) },
    );
    expect(lightOf(await bake(model, { bounces: 1 })).rgb).toEqual(bounced([0.8, 0.5, 0.25]));
    const painted = await bake(model, { bounces: 1, albedo: [0, 1, 0] });
    expect(lightOf(painted).rgb).toEqual(bounced([0, 1, 0]));
  });

  it('takes shadows and colour from blockers, and leaves them out of the result', async () => {
    const { nodes, ...rest } = speckWith(square, WALL, { baseColor: [1, 0, 0, 1] });
    const blockers = [{ ...rest, nodes: [nodes[1]] }];
    const baked = await bake(modelOf([square], { nodes: [nodes[0]] }), { blockers, bounces: 1 });
    expect(lightOf(baked).rgb).toEqual(bounced([1, 0, 0]));
    expect(baked.meshes).toHaveLength(1);
  });

  it.each([
    [{ alphaMode: 'opaque', baseColor: [1, 1, 1, 0] }, 0],
    [{ alphaMode: 'blend', baseColor: [1, 1, 1, 0.2] }, 1],
    [{ alphaMode: 'blend', baseColor: [1, 1, 1, 0.8] }, 0],
    [{ alphaMode: 'mask', baseColorMap: plainMap(0), alphaCutoff: 0.5 }, 1],
    [{ alphaMode: 'mask', baseColorMap: plainMap(0), alphaCutoff: 0.2 }, 0],
  ] as const)('lets light through a roof of %j: %d', async (material, light) => {
    const baked = await bake(speckWith(square, ROOF, material, { images: picture([9, 9, 9, 80]) }));
    expect(lightOf(baked).rgb).toEqual(near([light, light, light]));
    expect(lightOf(baked, 1).rgb).toEqual(near([1, 1, 1]));
  });

  it('gives each place of a mesh its own light, and stores its vertices once', async () => {
    const instances = [node({ translation: [0, -1, 0] }), node({ translation: [0, 2, 0] })];
    const model = modelOf([square], {
      nodes: [node({ mesh: 0, ...ROOF }), node({ mesh: 0, instances })],
    });
    const file = await encodeGlb(await bake(model));
    await expectValidGltf(file);
    const back = await readGlb(file);
    expect(measureModel(back)).toEqual(measureModel(model));
    expect([1, 2].map((mesh) => lightOf(back, mesh).rgb[0])).toEqual(near([0, 1]));
    expect(new Set(back.meshes.map(({ parts }) => parts[0].data.attributes.position)).size).toBe(1);
  });

  it('bakes skins and morph targets as they lie at rest, and keeps them', async () => {
    const roof = withAttributes(square, {
      joints: new Float32Array(16),
      weights: Float32Array.from({ length: 16 }, (_, at) => Number(at % 4 === 0)),
      morph0Position: Float32Array.from({ length: 12 }, (_, at) => (at % 3 === 1 ? 2 : 0)),
    });
    const inverseBindMatrices = Float32Array.from({ length: 16 }, (_, at) => Number(at % 5 === 0));
    const plain = speckWith(roof, { skin: 0, weights: [1] });
    const baked = await bake({
      ...plain,
      nodes: [...plain.nodes, node({ ...ROOF, translation: [0, -1, 0] })],
      meshes: [plain.meshes[0], { ...plain.meshes[1], targets: ['up'] }],
      skins: [{ name: '', joints: [2], inverseBindMatrices }],
    });
    expect([0, 1].map((mesh) => lightOf(baked, mesh).rgb[0])).toEqual(near([0, 1]));
    expect(baked.meshes[1].parts[0].data).toBe(roof);
    expect(baked.warnings).toEqual([expect.stringContaining('baked at rest')]);
    await expectValidGltf(await encodeGlb(baked));
  });

  it('gives a bare cube sharp normals, and drops spare vertices', async () => {
    const position = Float32Array.from(
      { length: 27 },
      (_, at) => (Math.floor(at / 3) >> (at % 3)) & 1,
    );
    const quads = [
      [0, 2, 3, 1],
      [4, 5, 7, 6],
      [0, 1, 5, 4],
      [2, 6, 7, 3],
      [0, 4, 6, 2],
      [1, 3, 7, 5],
    ];
    const indices = Uint16Array.from(quads.flatMap(([a, b, c, d]) => [a, b, c, a, c, d]));
    const baked = await bake(modelOf([{ attributes: { position }, indices }]));
    const { normal = [] } = baked.meshes[0].parts[0].data.attributes;
    expect(normal).toHaveLength(24 * 3);
    for (let vertex = 0; vertex < 24; vertex++) {
      expect(lightOf(baked, 0, vertex).from).toEqual(
        near([...normal.slice(vertex * 3, vertex * 3 + 3)]),
      );
    }
  });

  it('passes lines through, and loses only what is broken', async () => {
    const lines = { ...square, topology: 'lines' } as const;
    const broken = { ...square, indices: Uint16Array.of(0, 1, 9) };
    const model = modelOf([square, lines, broken, square], {
      nodes: [0, 1, 2, 3].map((mesh) => node({ mesh, scale: [1, mesh === 3 ? 0 : 1, 1] })),
      materials: [{ ...white, baseColorMap: plainMap(0) }],
      images: [{ name: 'junk', bytes: Uint8Array.of(1, 2, 3) }],
    });
    const baked = await bake(model, { bounces: 1 });
    expect(transfersOf(baked).map(Boolean)).toEqual([true, false, false, false]);
    expect(baked.meshes.slice(1)).toEqual(model.meshes.slice(1));
    expect(baked.warnings).toEqual([
      expect.stringContaining('takes the image "junk" for white'),
      expect.stringMatching(/leaves out part 0 of mesh "mesh 2": .*indices\[2\] is 9/),
      expect.stringMatching(/leaves out part 0 of mesh "mesh 3": .*flattens/),
    ]);
  });

  it('bakes per texel where it can, and the rest per vertex in the same scene', async () => {
    const texels = { width: 4, height: 2 };
    const baked = await bake(speckWith(withAttributes(square, { uv0: undefined }), WALL), {
      texels,
    });
    expect(transfersOf(baked).map((one) => one?.samples)).toEqual([8, 4]);
    expect(lightOf(baked, 0, 5).rgb).toEqual(near([0.5, 0.5, 0.5]));
    expect(baked.warnings).toEqual([
      expect.stringMatching(/per vertex for part 0 of mesh "mesh 1": .*uv0/),
    ]);
    await expect(bake(modelOf([createBox()]), { texels })).rejects.toThrow(
      /No part can be baked per texel.*overlap/,
    );
  });

  it('reports progress, and can be cancelled in either stage', async () => {
    const heard: BakeProgress[] = [];
    await bake(modelOf([square, square]), { onProgress: (progress) => heard.push(progress) });
    expect(heard.slice(-4).map(({ stage, fraction }) => `${stage} ${fraction}`)).toEqual([
      'simulating 1',
      'compressing 0',
      'compressing 0.5',
      'compressing 1',
    ]);
    for (const last of ['simulating', 'compressing']) {
      const stop = new AbortController();
      const onProgress = ({ stage }: BakeProgress) => stage === last && stop.abort();
      await expect(
        bake(modelOf([square]), { signal: stop.signal, onProgress }),
      ).rejects.toMatchObject({ code: 'cancelled' });
    }
  });

  const crowd = [node({ mesh: 0, instances: new Array(400_000).fill(node({})) })];
  it.each([
    ['places no triangles', modelOf([]), {}],
    ['unlit materials', modelOf([square], { materials: [{ ...white, unlit: true }] }), {}],
    ['Simplify it', modelOf([createBox()], { nodes: crowd }), {}],
    ['must be a Model', square, {}],
    ['no option of bakeModel "bounce"', modelOf([]), { bounce: 1 }],
    ['2 to 6, not 7', modelOf([]), { order: 7 }],
    ['clusters must be', modelOf([]), { clusters: 0 }],
    ['a list of models', modelOf([]), { blockers: [square] }],
    ['An albedo', modelOf([]), { albedo: [2, 0, 0] }],
  ])('refuses bad input, saying "%s"', async (words, model, options) => {
    await expect(bake(model as Model, options as BakeOptions)).rejects.toThrow(words);
  });
});

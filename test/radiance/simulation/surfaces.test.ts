import { createBox, createSphere, createTorus, mergeMeshes } from 'mortise/geometry';
import { simulateTransfer, type SimulateOptions } from 'mortise/radiance';
import { describe, expect, it } from 'vitest';
import { mat4d } from 'wgpu-matrix';
import { readBareObj } from '../../geometry/progressive/read-bare-obj.js';
import { describeCorpus } from '../../support/corpus.js';
import { failure } from '../../support/errors.js';
import {
  floor,
  grid,
  insideOut,
  openTransfer,
  relativeError,
  sampleOf,
  skyShares,
  vertexOf,
  wall,
  withAttributes,
} from './support.js';

const bake = async (surface, options: SimulateOptions = {}) =>
  (await simulateTransfer(surface, { order: 3, rays: 256, workers: 0, ...options })).transfer;
const tilt = () => mat4d.axisRotation([1, 2, 3], 0.7);

describe('rays', () => {
  it.each([
    [1, 0],
    [1e-20, 0],
    [1e20, 0],
    [1, 3000],
  ])('leave a convex mesh and stay in a closed one, at size %d and %d away', async (size, away) => {
    const place = (mesh) =>
      withAttributes(mesh, {
        position: mesh.attributes.position.map((value) => value * size + away),
      });
    const ball = place(createSphere({ segments: 8, rings: 5 }));
    for (const mesh of [
      ball,
      place(createBox()),
      withAttributes(place(createBox()), { normal: undefined }),
    ]) {
      const shares = skyShares(await bake({ mesh, matrix: away ? undefined : tilt() }));
      expect(Math.min(...shares)).toBeGreaterThan(0.995);
    }
    const wedge = mat4d.multiply(tilt(), [1, 0, 0, 0, 4, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
    for (const mesh of [ball, place(createBox())].map(insideOut)) {
      for (const matrix of away ? [undefined] : [undefined, tilt(), wedge]) {
        const { coefficients } = await bake(
          { mesh, matrix, doubleSided: true },
          { bounces: 4, rays: 128 },
        );
        expect(Math.max(...coefficients.map(Math.abs))).toBe(0);
      }
    }
  });

  it('find half the sky at the foot of a wall', async () => {
    const blockers = [grid([-1, 0, 500], [0, 0, -1000], [0, 1000, 0])];
    const shares = skyShares(await bake(floor(), { blockers }));
    for (const vertex of [0, 3, 6]) expect(shares[vertex]).toBeCloseTo(0.5, 1.7);
  });

  it('give both sides of a seam the same values', async () => {
    const torus = createTorus({ segments: 8, tubeSegments: 6 });
    const transfer = await bake(torus, { bounces: 1 });
    const firsts = new Map<string, number[]>();
    for (let vertex = 0; vertex < transfer.samples; vertex++) {
      const place = String(vertexOf(torus, vertex));
      if (!firsts.has(place)) firsts.set(place, sampleOf(transfer, vertex));
      expect(sampleOf(transfer, vertex)).toEqual(firsts.get(place));
    }
    expect(firsts.size).toBeLessThan(transfer.samples);
  });

  it('end in a sealed white room, however many bounces they may take', async () => {
    const transfer = await bake(insideOut(createBox()), { bounces: 1e15, rays: 4 });
    expect(Math.max(...skyShares(transfer))).toBe(0);
  });
});

describe('a surface', () => {
  it.each([
    ['turned and far away', mat4d.multiply(mat4d.translation([1e9, 0, 0]), tilt())],
    ['mirrored', mat4d.scale(tilt(), [-3, 3, 3])],
  ])('has its transfer in its own space when %s', async (_, matrix) => {
    const vertexAlbedo = [1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 1, 1];
    const bakeAt = (matrix?) =>
      bake(
        { mesh: floor(), matrix },
        { bounces: 1, rays: 8192, blockers: [{ mesh: wall(), matrix, vertexAlbedo }] },
      );
    expect(
      relativeError((await bakeAt(matrix)).coefficients, (await bakeAt()).coefficients),
    ).toBeLessThan(0.015);
  });

  it('has the normals of its stretched shape', async () => {
    const slope = grid([0, 0, 0], [1, -1, 0], [0, 0, -1]);
    const transfer = await bake({ mesh: slope, matrix: mat4d.scale(tilt(), [4, 3, 1]) });
    expect(relativeError(sampleOf(transfer, 0), openTransfer([0.6, 0.8, 0]))).toBeLessThan(1e-5);
  });

  it('gets normals if it has none, and keeps its vertices', async () => {
    const bare = withAttributes(floor(), { normal: undefined });
    const { mesh, transfer } = await simulateTransfer(bare, { order: 3 });
    expect(mesh.attributes.position).toBe(bare.attributes.position);
    expect(relativeError(mesh.attributes.normal, floor().attributes.normal)).toBe(0);
    expect(relativeError(sampleOf(transfer, 0), openTransfer([0, 1, 0]))).toBeLessThan(1e-5);
    expect((await simulateTransfer(mesh)).mesh).toBe(mesh);
  });

  it('gets vertices for each side of faces that are back to back', async () => {
    const { attributes, indices } = floor(1);
    const sheet = {
      attributes: { position: attributes.position },
      indices: Uint32Array.of(...indices, ...indices.toReversed()),
    };
    const { mesh, transfer } = await simulateTransfer(
      { mesh: sheet, vertexAlbedo: Array(12).fill(1) },
      { bounces: 1 },
    );
    expect([mesh.attributes.position.length / 3, transfer.samples]).toEqual([8, 8]);
    expect(Math.min(...skyShares(transfer))).toBeCloseTo(1, 5);
  });

  it('is the same with degenerate faces, and copes with bad normals and with no faces', async () => {
    const options = { bounces: 1, blockers: [wall()] };
    const plain = await bake(floor(), options);
    const indices = Uint32Array.of(4, 4, 4, 0, 4, 4, 3, 4, 5, ...floor().indices);
    expect(await bake({ ...floor(), indices }, options)).toEqual(plain);
    for (const bad of [0, NaN, Infinity]) {
      expect(
        await bake(withAttributes(floor(), { normal: new Float32Array(27).fill(bad) }), options),
      ).toEqual(plain);
    }
    expect(skyShares(await bake({ ...floor(), indices: new Uint32Array() }))[0]).toBeCloseTo(1, 5);
    const empty = { attributes: { position: new Float32Array() }, indices: new Uint32Array() };
    expect((await bake(empty)).samples).toBe(0);
    expect(await simulateTransfer([])).toEqual([]);
  });
});

describe('albedo', () => {
  const bounceOff = (blocker) => bake(floor(), { bounces: 1, blockers: [blocker] });
  const picture = (data) => ({ width: data.length / 4, height: 1, data });
  const albedo = [1, 0.2158605, 0];

  it('is the same from a colour, a material, vertices or a texture', async () => {
    const mesh = wall();
    const expected = await bounceOff({ mesh, albedo });
    expect(expected.channels).toBe(3);
    for (const blocker of [
      {
        mesh: { ...mesh, faceMaterials: Uint32Array.of(1, 1) },
        materials: [{ albedo: [0, 0, 1] }, { albedo }],
      },
      {
        mesh,
        vertexAlbedo: Array(4)
          .fill([...albedo, 1])
          .flat(),
      },
      { mesh, texture: picture(Uint8Array.of(255, 128, 0, 255)) },
      {
        mesh,
        texture: picture(new Uint8Array(3000 * 4).map((_, at) => [255, 128, 0, 255][at % 4])),
      },
      { mesh, albedo: [1, 0.5, 0], texture: picture(Float32Array.of(7, albedo[1] * 2, 1, 1)) },
    ]) {
      expect(
        relativeError((await bounceOff(blocker)).coefficients, expected.coefficients),
      ).toBeLessThan(1e-4);
    }
  });

  it('of a texture lies where its UVs say', async () => {
    const colors = [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
      [1, 1, 1],
    ];
    const texture = {
      width: 2,
      height: 2,
      data: new Float32Array(colors.flatMap((rgb) => [...rgb, 1])),
    };
    const mesh = wall(2);
    const uv1 = mesh.attributes.uv0.map((value) => value - 3);
    const textured = await bounceOff({
      mesh: withAttributes(mesh, { uv0: undefined, uv1 }),
      texture,
      uvSet: 1,
    });
    const tiled = await bounceOff({
      mesh: { ...mesh, faceMaterials: Uint32Array.of(0, 0, 1, 1, 2, 2, 3, 3) },
      materials: colors.map((albedo) => ({ albedo })),
    });
    expect(relativeError(textured.coefficients, tiled.coefficients)).toBeLessThan(1e-5);
  });

  it('bounces nothing from a bare blocker or a back, unless that has two sides', async () => {
    const direct = await bake(floor(), { blockers: [wall()] });
    const front = await bounceOff({ mesh: wall(), albedo });
    const back = insideOut(wall());
    expect(await bounceOff(wall())).toEqual(direct);
    expect(await bounceOff({ mesh: back, albedo })).toEqual(direct);
    expect(skyShares(front)[4]).toBeGreaterThan(skyShares(direct)[4] + 0.05);
    for (const blocker of [
      { mesh: back, albedo, doubleSided: true },
      { mesh: mergeMeshes([back, wall()]).mesh, albedo },
    ]) {
      expect(
        relativeError((await bounceOff(blocker)).coefficients, front.coefficients),
      ).toBeLessThan(1e-5);
    }
  });

  it('makes three channels only where coloured light arrives', async () => {
    const surfaces = [floor(), { mesh: wall(), albedo }];
    const channelsAt = async (bounces) =>
      (await simulateTransfer(surfaces, { bounces, rays: 64 })).map(
        ({ transfer }) => transfer.channels,
      );
    expect([await channelsAt(0), await channelsAt(1), await channelsAt(2)]).toEqual([
      [1, 1],
      [3, 1],
      [3, 3],
    ]);
  });
});

describe('texels', () => {
  const texels = { width: 16, height: 16 };

  it('match the vertices at their centres, and continue into the gutter', async () => {
    // Vertex (x, y) of 9 × 9 is at the centre of texel (x + 3, y + 2).
    const plain = floor(8);
    const uv1 = plain.attributes.uv0.map((value, at) => (value * 8 + (at % 2 ? 2.5 : 3.5)) / 16);
    const mesh = withAttributes(plain, { uv1 });
    const options = { bounces: 1, rays: 512, blockers: [{ mesh: wall(), albedo: [1, 0.3, 0] }] };
    const perVertex = await bake(mesh, options);
    const perTexel = await bake(mesh, { ...options, texels: { ...texels, uvSet: 1, gutter: 2 } });
    expect(perTexel).toMatchObject({ samples: 256, channels: 3, texels: { ...texels, uvSet: 1 } });
    const colorsOf = (transfer, sample) =>
      [0, 1, 2].flatMap((channel) => sampleOf(transfer, sample, channel));
    for (let y = 1; y < 8; y++) {
      for (let x = 0; x < 8; x++) {
        expect(
          relativeError(colorsOf(perTexel, (y + 2) * 16 + x + 3), colorsOf(perVertex, y * 9 + x)),
        ).toBeLessThan(0.03);
      }
    }
    const row = 6 * 16;
    expect(perTexel.texels.used.subarray(row, row + 16).join('')).toBe('0111111111111100');
    expect(colorsOf(perTexel, row + 1)).toEqual(colorsOf(perTexel, row + 3));
    expect(colorsOf(perTexel, row)).toEqual(Array(27).fill(0));
  });

  it('of a coarse, smooth ball are not shadowed by its faces', async () => {
    const transfer = await bake(createSphere({ segments: 6, rings: 4 }), { texels, rays: 64 });
    const shares = skyShares(transfer).filter((_, texel) => transfer.texels.used[texel]);
    expect(shares.length).toBeGreaterThan(200);
    expect(Math.min(...shares)).toBeCloseTo(1, 4);
  });

  const uvs = floor().attributes.uv0;
  it.each([
    [undefined, 'no UV set "uv0"'],
    [uvs.map(() => 0.5), '8 of 8 faces are collapsed'],
    [uvs.map((value) => Math.abs(value - 0.5)), 'faces overlap'],
    [uvs.map((value) => value * 2), 'outside 0 to 1'],
    [uvs.map(() => NaN), 'NaN'],
  ])('need usable UVs: %#', async (uv0, text) => {
    const baking = simulateTransfer([floor(), withAttributes(floor(), { uv0 })], { texels });
    await expect(baking).rejects.toEqual(failure('invalid-argument', text));
    await expect(baking).rejects.toThrow('Surface 1');
  });

  it('are refused before they fill the memory', async () => {
    const baking = bake(floor(), { texels: { width: 16_384, height: 16_384 } });
    await expect(baking).rejects.toEqual(failure('limit-exceeded', '9216 MiB'));
  });
});

it.each([
  [{}, { order: 7 }, 'from 2 to 6, not 7'],
  [{}, { rays: 0 }, 'number of rays'],
  [{}, { bounces: 1.5 }, 'number of bounces'],
  [{}, { bounces: 1, shadows: false }, 'Without shadows'],
  [{}, { workers: -1 }, 'number of workers'],
  [{}, { seed: NaN }, 'seed'],
  [{}, { bounce: 1 }, '"bounce"'],
  [{}, { texels: { width: 4 } }, 'height of texels'],
  [{}, { blockers: [{}] }, 'Blocker 0'],
  [{ albedo: [255, 0, 0] }, {}, 'from 0 to 1'],
  [{ materials: [] }, {}, 'uses material 0'],
  [{ vertexAlbedo: [1, 1, 1] }, {}, 'each of 9 vertices'],
  [{ matrix: mat4d.scaling([1, 0, 1]) }, {}, 'flattens'],
  [{ matrix: [1, 2, 3] }, {}, '16 finite numbers'],
  [{ mesh: { ...floor(), topology: 'lines' } }, {}, 'triangles'],
])('refuses bad input: %#', async (surface, options, text) => {
  await expect(bake({ mesh: floor(), ...surface }, options as SimulateOptions)).rejects.toThrow(
    text,
  );
});

describeCorpus('obj/boot', (corpus) => {
  it('bakes the boot: dark inside, open outside, and brighter for a bounce', async () => {
    const boot = readBareObj(new TextDecoder().decode(corpus.read('boot.obj')));
    const { mesh, transfer } = await simulateTransfer(boot, { rays: 8, workers: 0 });
    expect(transfer).toMatchObject({ order: 4, channels: 1, samples: 19_931 });
    const direct = skyShares(transfer);
    const bounced = skyShares(await bake(mesh, { rays: 8, bounces: 1 }));
    const shareThat = (test) => direct.filter(test).length / direct.length;
    expect(shareThat((share) => share > 0.9)).toBeGreaterThan(0.4);
    expect(shareThat((share) => share < 0.2)).toBeGreaterThan(0.02);
    expect(
      shareThat(
        (share, at) => !(share >= 0 && share <= bounced[at] + 1e-5 && bounced[at] < 1.0001),
      ),
    ).toBe(0);
    expect(shareThat((share, at) => bounced[at] > share + 0.05)).toBeGreaterThan(0.2);
  });
});

import { expect, it } from 'vitest';
import { sideFileReader } from '../../src/cli/read-input.js';
import { decomposeMatrix } from '../../src/formats/model/decompose-matrix.js';
import { measureModel, placedParts } from '../../src/formats/model/measure-model.js';
import { poseModel } from '../../src/formats/model/pose-model.js';
import { readModel } from '../../src/formats/read-model.js';
import { colored } from '../scene/models/squares.js';
import { describeCorpus } from '../support/corpus.js';
import { difference, everyPixel, expectColor, pixelAt } from '../support/pictures.js';
import { covered, FRONT, useStudio } from './studio.js';

const HUES = ['red', 'yellow', 'green', 'cyan', 'blue', 'magenta'];

function nameOf([r, g, b, alpha]) {
  const [most, least] = [Math.max(r, g, b), Math.min(r, g, b)];
  if (alpha < 128) return 'nothing';
  if (most < 55) return 'black';
  if (most - least < most * 0.35) return 'grey';
  const angle = Math.atan2(Math.sqrt(3) * (g - b), 2 * r - g - b);
  return HUES.at(Math.round((angle * 3) / Math.PI));
}

/** The pixels in a square of that half side around a point. */
function around(picture, [x, y], reach) {
  const side = 2 * reach + 1;
  return Array.from({ length: side * side }, (_, at) =>
    pixelAt(
      picture,
      Math.floor(x) - reach + (at % side),
      Math.floor(y) - reach + Math.floor(at / side),
    ),
  );
}

const share = (pixels, ...names) =>
  pixels.filter((pixel) => names.includes(nameOf(pixel))).length / pixels.length;

function meanDifference(a, b) {
  return a.reduce((sum, pixel, at) => sum + difference(pixel, b[at]), 0) / a.length;
}

/** Red on the side of +X, and green above. */
function compassPanorama() {
  const [width, height] = [32, 16];
  const texels = Array.from({ length: width * height }, (_, at) => {
    const longitude = (((at % width) + 0.5) / width - 0.5) * 2 * Math.PI;
    return [Math.cos(longitude) > 0 ? 0.7 : 0.02, at < (width * height) / 2 ? 0.7 : 0.02, 0.02, 1];
  });
  return { width, height, data: Float32Array.from(texels.flat()) };
}

/** A model of one part, with its pose worked into its vertices. */
function frozen(model) {
  const [[data, matrix]] = placedParts(model);
  const meshes = [{ name: '', parts: [{ ...model.meshes[0].parts[0], data }] }];
  const nodes = [{ name: '', mesh: 0, ...decomposeMatrix(matrix) }];
  return { ...model, nodes, meshes, skins: [], clips: [] };
}

describeCorpus('gltf', (corpus) => {
  const draw = useStudio();
  const read = (name) => readModel(corpus.read(name), name, sideFileReader(corpus.path(name)));
  const readBinary = (name) => read(`${name}/glTF-Binary/${name}.glb`);

  /** Draws from +Z with no perspective, and finds points of the model in the picture. */
  async function fromFront(model, size, options = {}, panorama?) {
    const picture = await draw(model, { ...FRONT, size, ...options }, panorama);
    const { min, max } = measureModel(model).bounds;
    const scale =
      0.9 * Math.min(picture.width / (max[0] - min[0]), picture.height / (max[1] - min[1]));
    const place = (x, y) => [
      picture.width / 2 + (x - (min[0] + max[0]) / 2) * scale,
      picture.height / 2 - (y - (min[1] + max[1]) / 2) * scale,
    ];
    return {
      near: (x, y, reach) => around(picture, place(x, y), Math.round(reach * scale)),
      at: (x, y) => around(picture, place(x, y), 0)[0],
    };
  }

  it.each([
    [
      'red',
      'Box/glTF/Box.gltf',
      'Box/glTF-Binary/Box.glb',
      'Box/glTF-Embedded/Box.gltf',
      'Box/glTF-Draco/Box.gltf',
      'BoxMeshopt/BoxMeshopt.glb',
      'BoxMeshopt/BoxMeshopt.gltf',
    ],
    ['yellow', 'Fox/glTF/Fox.gltf', 'Fox/glTF-Binary/Fox.glb'],
    ['grey', 'CesiumMan/glTF-Binary/CesiumMan.glb', 'CesiumMan/glTF-Draco/CesiumMan.gltf'],
    ['green', 'RiggedSimple/glTF/RiggedSimple.gltf', 'RiggedSimple/glTF-Draco/RiggedSimple.gltf'],
    ['grey', 'SimpleSkin/glTF/SimpleSkin.gltf', 'SimpleSkin/glTF-Embedded/SimpleSkin.gltf'],
    [
      'grey',
      'AnimatedMorphCube/glTF/AnimatedMorphCube.gltf',
      'AnimatedMorphCube/glTF-Quantized/AnimatedMorphCube.gltf',
    ],
    [
      'grey',
      'generator/Mesh_PrimitiveMode/Mesh_PrimitiveMode_04.gltf',
      'generator/Mesh_PrimitiveMode/Mesh_PrimitiveMode_12.gltf',
    ],
    ['grey', 'generator/Animation_SkinType/Animation_SkinType_01.gltf'],
    ['cyan', 'TextureVariants/glTF-Embedded/TextureVariants-Embedded.gltf'],
  ])('shows %s in %s, and its variants alike', async (color, first, ...variants) => {
    const pixels = everyPixel(await draw(await read(first)));
    expect(share(pixels, color)).toBeGreaterThan(0.25 * (1 - share(pixels, 'nothing')));
    for (const variant of variants) {
      const other = everyPixel(await draw(await read(variant)));
      expect(meanDifference(pixels, other), variant).toBeLessThan(1);
    }
  });

  it.each([
    'Fox/glTF-Binary/Fox.glb',
    'CesiumMan/glTF-Draco/CesiumMan.gltf',
    'RiggedSimple/glTF/RiggedSimple.gltf',
    'SimpleSkin/glTF/SimpleSkin.gltf',
    'AnimatedMorphCube/glTF-Quantized/AnimatedMorphCube.gltf',
  ])('bends %s on the GPU as on the CPU', async (name) => {
    const model = await read(name);
    const clip = model.clips.length - 1;
    const posed = poseModel(model, { clip, time: 0.4 * model.clips[clip].duration });
    const [picture, reference, atRest] = [
      everyPixel(await draw(posed)),
      everyPixel(await draw(frozen(posed))),
      everyPixel(await draw(model)),
    ];
    expect(meanDifference(picture, reference)).toBeLessThan(0.5);
    expect(meanDifference(picture, atRest)).toBeGreaterThan(3);
  });

  it('shows only check marks in NegativeScaleTest, and lights mirrored spheres alike', async () => {
    const { near } = await fromFront(await readBinary('NegativeScaleTest'), '256x256');
    for (const y of [2.68, 1.52]) {
      for (const x of [0, 1.9, 3.83]) {
        expect(share(near(x, y, 0.35), 'green')).toBeGreaterThan(0.1);
        expect(share(near(x, y, 0.35), 'red')).toBe(0);
        expectColor(near(x, y, 0.35)[0], near(3.83, 2.68, 0.35)[0], 6);
      }
    }
    for (const y of [-1, -2.25, -3.5]) {
      expect(meanDifference(near(1, y, 0.3), near(3, y, 0.3))).toBeLessThan(10);
    }
  });

  it('points each arrow of TextureTransformTest at its green mark', async () => {
    const model = await read('TextureTransformTest/glTF/TextureTransformTest.gltf');
    const { at, near } = await fromFront(model, '256x192');
    expect([-1.5, -0.4, 0.7].map((x) => nameOf(at(x, 0.95)))).toEqual(['green', 'blue', 'cyan']);
    const tips = [
      [-1.25, -0.87],
      [-0.1, -0.45],
      [0.96, -0.63],
    ];
    for (const [x, y] of tips) expect(share(near(x, y, 0.02), 'black')).toBeGreaterThan(0.5);
    // Where the tips would be with the rotation left out or reversed, and the scale left out.
    for (const [x, y] of [
      [-0.97, -0.68],
      [-0.78, -0.39],
      [0.13, -0.68],
    ]) {
      expect(share(near(x, y, 0.03), 'black')).toBe(0);
    }
  });

  it('checks opaque and blend in AlphaBlendModeTest, and cuts off at the arrows', async () => {
    const model = await readBinary('AlphaBlendModeTest');
    // The marble behind tests nothing, and takes seconds to decode.
    const beige = (await colored([0.6, 0.5, 0.4, 1]).read()).materials[0];
    const materials = model.materials.map((material) => (material.normalMap ? beige : material));
    const picture = await draw(
      { ...model, materials },
      {
        ...FRONT,
        pitch: '30',
        size: '500x150',
      },
    );
    for (const x of [113, 192]) {
      expect(share(around(picture, [x, 135], 4), 'green')).toBeGreaterThan(0.05);
      expect(share(around(picture, [x, 135], 4), 'red')).toBe(0);
    }
    const stripes = (x, y) => {
      const row = Array.from({ length: 30 }, (_, at) => pixelAt(picture, x - 15 + at, y));
      return Math.max(...row.map(([red, , blue]) => blue - red));
    };
    expect(stripes(100, 44)).toBeGreaterThan(80);
    const ramp = [44, 76, 108].map((y) => stripes(178, y));
    expect([ramp[0] < 10, ramp[1] > ramp[0] + 15, ramp[2] > ramp[1] + 30]).toEqual([
      true,
      true,
      true,
    ]);
    for (const [x, y] of [
      [257, 59],
      [335, 77],
      [413, 94],
    ]) {
      expect(stripes(x, y - 3)).toBeLessThan(0);
      expect(stripes(x, y + 2)).toBeGreaterThan(80);
    }
  });

  it('puts the colours and corner marks of TextureCoordinateTest in their corners', async () => {
    const { at, near } = await fromFront(await readBinary('TextureCoordinateTest'), '256x256');
    const corners = [
      [-1, 1, 'yellow'],
      [1, 1, 'red'],
      [-1, -1, 'blue'],
      [1, -1, 'green'],
    ];
    for (const [x, y, color] of corners) {
      expect(nameOf(at(x * 0.35, y * 0.35))).toBe(color);
      expect(share(near(x * 1.08, y * 1.08, 0.08), color)).toBeLessThan(0.85);
      expect(share(near(x * 1.08, y * 0.32, 0.08), color)).toBe(1);
    }
  });

  it.each([
    ['blue', 0, 0, [-1.01, 3.42]],
    ['yellow', 180, 0, [-1.15, 3.4]],
    ['red', 90, 0, [2.13, 2.95]],
    ['cyan', -90, 0, [0.34, 3.51]],
    ['green', 0, 90, [3.34, 1.35]],
    ['magenta', 0, -90, [-0.82, 3.46]],
  ])('points the %s arrow of OrientationTest at its target', async (color, yaw, pitch, target) => {
    const view = { ...FRONT, yaw: `${yaw}`, pitch: `${pitch}`, size: '128x128' };
    const picture = await draw(await readBinary('OrientationTest'), view);
    const scale = (0.9 * 128) / 10.66;
    const along = (part) =>
      around(picture, [64 + target[0] * part * scale, 64 - target[1] * part * scale], 0)[0];
    expect([0.3, 0.5, 0.65, 1].map((part) => nameOf(along(part)))).toEqual(Array(4).fill(color));
  });

  it.each([
    ['front', '0', [596, 698, 800, 901], 1],
    ['back', '180', [404, 302, 200, 99], -1],
  ])(
    'reflects in the maps of NormalTangentMirrorTest as in its geometry, from the %s',
    async (_, yaw, columns, up) => {
      const model = await readBinary('NormalTangentMirrorTest');
      const picture = await draw(model, { ...FRONT, yaw, size: '250x200' }, compassPanorama());
      for (const y of [122, 249, 376, 502, 629]) {
        // Upper right, upper left, lower right and lower left; a bowl turns the view upside down.
        const [geometry, ...mapped] = columns.map((x) =>
          [
            [1, -up],
            [-1, -up],
            [1, up],
            [-1, up],
          ].map(
            ([right, down]) => around(picture, [x / 4 + right * 3.5, y / 4 + down * 3.5], 0)[0],
          ),
        );
        expect(geometry.map(nameOf)).toEqual(['yellow', 'green', 'red', 'black']);
        for (const cell of mapped) expect(meanDifference(cell, geometry)).toBeLessThan(12);
      }
    },
  );

  it('sharpens reflections towards the smooth metal of MetalRoughSpheresNoTextures', async () => {
    const model = await readBinary('MetalRoughSpheresNoTextures');
    // The four corners stand for a million triangles.
    const nodes = model.nodes.map((node) =>
      /^m(0|100)%_r(0|100)%$/.test(node.name) ? node : { ...node, mesh: undefined },
    );
    const { at } = await fromFront({ ...model, nodes }, '256x256', {}, compassPanorama());
    const horizon = (x, y) => at(x, y + 0.00007)[1] - at(x, y - 0.00007)[1];
    expect(horizon(0, 0.006)).toBeGreaterThan(100);
    for (const [x, y] of [
      [0.006, 0.006],
      [0, 0],
      [0.006, 0],
    ]) {
      expect(horizon(x, y)).toBeLessThan(60);
    }
    expect(horizon(0, 0)).toBeGreaterThan(horizon(0.006, 0));
  });

  it('gives WaterBottle a red cap, a yellow body and a black sleeve', async () => {
    const { near } = await fromFront(await read('WaterBottle/glTF/WaterBottle.gltf'), '64x128');
    expect(share(near(0, 0.115, 0.01), 'red')).toBeGreaterThan(0.6);
    expect(share(near(0, 0.05, 0.01), 'yellow')).toBeGreaterThan(0.6);
    expect(share(near(0, -0.122, 0.003), 'black')).toBeGreaterThan(0.6);
  });

  it.each([
    ['Box With Spaces/glTF/Box With Spaces.gltf', ['black', 'yellow']],
    ['Unicode❤♻Test/glTF/Unicode❤♻Test.gltf', ['cyan', 'red', 'green']],
    ['Unicode❤♻Test/glTF-Binary/Unicode❤♻Test.glb', ['cyan', 'red', 'green']],
  ])('finds the textures of %s', async (name, colors) => {
    const model = await read(name);
    const pixels = everyPixel(await draw(model, FRONT));
    expect(model.warnings).toEqual([]);
    for (const color of colors) expect(share(pixels, color), color).toBeGreaterThan(0.01);
  });

  it('raises the three peaks of SimpleSparseAccessor', async () => {
    const { at } = await fromFront(
      await read('SimpleSparseAccessor/glTF/SimpleSparseAccessor.gltf'),
      '96x64',
    );
    [1, 2, 1, 3, 1, 4, 1].forEach((height, x) => {
      const inside = Math.min(Math.max(x, 0.05), 5.95);
      expect([at(inside, height - 0.4)[3] > 0, at(inside, height + 0.4)[3] > 0]).toEqual([
        true,
        false,
      ]);
    });
  });

  it('lays out the nine cubes of InterpolationTest above its label', async () => {
    const picture = await draw(await readBinary('InterpolationTest'), FRONT);
    const runs = (pixels) =>
      pixels
        .map((pixel) => (pixel[3] ? '#' : ' '))
        .join('')
        .trim()
        .split(/ +/).length;
    const column = Array.from({ length: 64 }, (_, y) => pixelAt(picture, 32, y));
    const row = Array.from({ length: 64 }, (_, x) => pixelAt(picture, x, covered(picture).top + 6));
    expect([runs(row), runs(column)]).toEqual([3, 4]);
  });

  it('gives Buffer_Interleaved its vertex colours', async () => {
    const { at } = await fromFront(
      await read('generator/Buffer_Interleaved/Buffer_Interleaved_03.gltf'),
      '64x64',
    );
    const corners = [
      [-1, 1],
      [1, 1],
      [-1, -1],
      [1, -1],
    ].map(([x, y]) => at(x * 0.47, y * 0.47));
    expect(corners.map(nameOf)).toEqual(['yellow', 'blue', 'red', 'green']);
  });

  it('closes the line loop of Mesh_PrimitiveMode, and leaves it empty', async () => {
    const { near } = await fromFront(
      await read('generator/Mesh_PrimitiveMode/Mesh_PrimitiveMode_02.gltf'),
      '64x64',
    );
    const inked = ([x, y]) => near(x, y, 0.02).some((pixel) => pixel[3] > 0);
    expect(
      [
        [-0.5, 0],
        [0.5, 0],
        [0, -0.5],
        [0, 0.4],
        [0, 0],
      ].map(inked),
    ).toEqual([true, true, true, true, false]);
  });
});

import { DirectionalLight, PbrEffect } from 'mortise';
import { fillTexture, generateMips, normalMap, type HeightToNormalOptions } from 'mortise/imaging';
import { TextureTools, textureTools } from 'mortise/textures';
import { describe, expect, it } from 'vitest';
import { spritesOnDawn } from '../../support/drawing.js';
import { difference, keepPicture, paint, pixelAt } from '../../support/pictures.js';
import { quad, stageOnDawn } from '../../support/stage.js';
import { floatTexture, readLevel } from './support.js';

const modules = [textureTools];
const noise = (width, height) =>
  paint(width, height, (x, y) => [3, 5, 7, 11].map((n) => ((x + 2) * 37 * n + y * y * 91) % 256));

const OPTIONS: HeightToNormalOptions[] = [
  {},
  { channel: 'green', mirrorU: true, amplitude: 40 },
  { channel: 'blue', mirrorV: true, green: 'down', amplitude: -3, occlusion: true },
  { channel: 'alpha', invertSign: true, occlusion: true },
  { channel: 'luminance', mirror: true, occlusion: true, amplitude: 6 },
];

async function start() {
  const game = await spritesOnDawn({}, { modules });
  const expectLike = async (texture, expected, level = 0, tolerance = 1) =>
    expect(
      difference(await readLevel(game.engine, texture, level), expected.levels[level]),
    ).toBeLessThanOrEqual(tolerance);
  return { ...game, tools: game.engine.get(TextureTools), expectLike };
}

describe('a normal map on the GPU', () => {
  it('is within a step of the CPU, for every option, size and kind of heights', async () => {
    const { engine, tools, textures, expectLike } = await start();
    const gentle = paint(64, 4, (x, y) => [0, 1, 2, 3].map((n) => (x * 4 + y * n) % 256));
    const floats = fillTexture({ width: 9, height: 6, format: 'rgba32float' }, ([u, v]) => [
      100 + Math.sin(u * 9) * v,
      u * v * 0.01,
      -u,
      v,
    ]);
    const sources = [
      ...[noise(13, 7), noise(1, 5), noise(5, 1), gentle].flatMap((picture) => [
        [picture, textures.create(picture, { data: true })],
        [picture, textures.create(picture, { data: true, srgb: true, mips: true })],
      ]),
      [floats, floatTexture(engine, { ...floats, data: floats.levels[0] })],
    ];
    for (const [source, heights] of sources) {
      for (const options of OPTIONS) {
        await expectLike(tools.normalMap(heights, options), normalMap(source, options));
      }
    }
  });

  it('has unbiased floats and box-filtered mips', async () => {
    const { tools, textures, expectLike } = await start();
    const picture = noise(10, 7);
    const heights = textures.create(picture, { data: true });
    const options = { amplitude: 4, occlusion: true, invertSign: true };
    for (const [format, plain, tolerance] of [
      ['rgba8unorm', 'rgba8unorm', 1],
      ['rgba16float', 'rgba32float', 2e-3],
      ['rgba32float', 'rgba32float', 1e-5],
    ] as const) {
      const normals = tools.normalMap(heights, { ...options, format, mips: true });
      const top = normalMap(picture, { ...options, format: plain });
      const expected = generateMips(top, { data: true });
      expect(normals).toMatchObject({ width: 10, height: 7, levels: 4, format });
      for (const level of [0, 1, 2, 3]) await expectLike(normals, expected, level, tolerance);
    }
  });

  it('is redrawn with the options that change, and keeps the others', async () => {
    const { tools, textures, expectLike } = await start();
    const picture = noise(8, 8);
    const heights = textures.create(picture, { data: true });
    const normals = tools.normalMap(heights, { mirror: true, channel: 'blue', mips: true });
    normals.redraw({ amplitude: 5, mirrorV: false });
    expect(() => normals.redraw({ amplitude: 2, green: 'left' as never })).toThrow('up, down');
    normals.redraw();
    const expected = normalMap(picture, { mirrorU: true, channel: 'blue', amplitude: 5 });
    await expectLike(normals, expected);
    await expectLike(normals, generateMips(expected, { data: true }), 1);
  });

  it('reads what was just drawn to a render target, and follows its size', async () => {
    const { tools, textures, targets, batch, expectLike } = await start();
    const target = targets.create({ width: 6, height: 6, samples: 4 });
    const draw = (picture) => {
      batch.begin({ target, blend: 'opaque', sampler: 'pointClamp' });
      batch.draw(textures.create(picture, { data: true }));
      batch.end();
      return normalMap(picture);
    };
    const first = draw(noise(6, 6));
    const normals = tools.normalMap(target, { mips: true });
    await expectLike(normals, first);

    target.resize(9, 4);
    const second = draw(noise(9, 4));
    normals.redraw();
    expect(normals).toMatchObject({ width: 9, height: 4, levels: 4 });
    await expectLike(normals, second);
  });

  it('lights a bump on the side of the light under PbrEffect, by default', async () => {
    const stage = await stageOnDawn({ width: 96, height: 96 }, { modules });
    const bump = fillTexture({ width: 64 }, ([u, v]) => [
      Math.exp(-20 * ((u - 0.5) ** 2 + (v - 0.5) ** 2)),
      0,
      0,
    ]);
    const pixels = ({ width, height, levels }) => ({ width, height, data: levels[0] });
    const upload = (texture) => stage.textures.create(pixels(texture), { data: true });
    const material = new PbrEffect({ roughness: 1, baseColor: [0.5, 0.5, 0.5] });
    stage.camera({}, [0, 0, 2]);
    stage.show(quad(), material);
    stage.place(new DirectionalLight({ intensity: 3 }), [1, 1, 1], [0, 0, 0]);
    /** How much brighter the top is than the bottom, and the right than the left. */
    const lead = async (name, normals) => {
      material.normalMap = normals;
      const picture = await stage.picture();
      keepPicture(`normal-map-${name}`, picture);
      const at = (x, y) => pixelAt(picture, x, y)[0];
      return [at(48, 34) - at(48, 61), at(61, 48) - at(34, 48)];
    };

    const onGpu = stage.engine.get(TextureTools).normalMap(upload(bump), { amplitude: 16 });
    const onCpu = upload(normalMap(bump, { amplitude: 16 }));
    expect(Math.min(...(await lead('cpu', onCpu)))).toBeGreaterThan(25);
    expect(Math.min(...(await lead('gpu', onGpu)))).toBeGreaterThan(25);
    onGpu.redraw({ green: 'down' });
    const [top, right] = await lead('green-down', onGpu);
    expect(Math.min(-top, right)).toBeGreaterThan(25);
  });
});

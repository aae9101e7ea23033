import { basicEffectFactory, Models } from 'mortise';
import { gltf } from 'mortise/gltf';
import { encodePng } from 'mortise/imaging';
import { describe, expect, it } from 'vitest';
import { expectColor, paint, pixelAt, solid } from '../../support/pictures.js';
import { toSrgb } from '../../support/srgb.js';
import { stageOnDawn } from '../../support/stage.js';
import { colored, textured, texturedWithWebp, UNLIT, withImages, withLight } from './squares.js';

const RED = [255, 0, 0, 255];
const GREEN = [0, 255, 0, 255];

/** The square fills a picture of 16 by 16, over blue, and no light falls on it. */
async function start() {
  const stage = await stageOnDawn({ width: 16, height: 16 }, { modules: [gltf] });
  stage.camera({ projection: 'orthographic', height: 2, toneMapping: 'none' });
  stage.environment.intensity = 0;
  stage.surface.background = { color: 0x0000ff };
  return async (file, options?) => {
    const prefab = await stage.engine.get(Models).create(await file.read(), options);
    const root = prefab.spawn(stage.world);
    const picture = await stage.picture();
    root.destroy();
    return (x = 8, y = 8) => pixelAt(picture, x, y);
  };
}

const grey = (light) => [toSrgb(light), toSrgb(light), toSrgb(light), 255];
const glowing = (emissiveStrength) => ({
  emissiveFactor: [0.1, 0.1, 0.1],
  extensions: { KHR_materials_emissive_strength: { emissiveStrength } },
});

describe('the pixels of a model', () => {
  it('show unlit colour, emission and the lights of the file', async () => {
    const see = await start();
    expectColor((await see(colored([0.2, 0.2, 0.2, 1], UNLIT)))(), grey(0.2));
    expectColor((await see(colored([1, 1, 1, 1])))(), grey(0));
    expectColor((await see(colored([1, 1, 1, 1], glowing(5))))(), grey(0.5));
    const map = withImages(colored([1, 1, 1, 1], glowing(10)), solid([128, 64, 0, 0]));
    expectColor((await see(map.set('materials.0.emissiveTexture.index', 0)))(), [128, 64, 0, 255]);

    const sun = { type: 'directional', intensity: Math.PI / 2 };
    expectColor((await see(withLight(colored([1, 1, 1, 1]), sun)))(), grey(0.5), 4);
    const turnedAway = withLight(colored([1, 1, 1, 1]), sun, { rotation: [0, 1, 0, 0] });
    expectColor((await see(turnedAway))(), grey(0));
  });

  it('follow the sampler, the transform and the UV set of a map', async () => {
    const see = await start();
    const file = textured(paint(2, 1, (x) => (x ? GREEN : RED)))
      .set('textures.0.sampler', 0)
      .set(
        'materials.0.pbrMetallicRoughness.baseColorTexture.extensions.KHR_texture_transform.scale',
        [2, 1],
      );
    const row = async (wrapS) => {
      const at = await see(file.set('samplers', [{ wrapS, magFilter: 9728 }]));
      return [3, 4, 11, 12].map((x) => at(x));
    };
    expect(await row(10497)).toEqual([RED, GREEN, RED, GREEN]);
    expect(await row(33071)).toEqual([RED, GREEN, GREEN, GREEN]);
    expect(await row(33648)).toEqual([RED, GREEN, GREEN, RED]);
    file
      .attribute('TEXCOORD_1', new Float32Array(8).fill(0.4), 'VEC2')
      .set('materials.0.pbrMetallicRoughness.baseColorTexture.texCoord', 1);
    expect(await row(10497)).toEqual([GREEN, GREEN, GREEN, GREEN]);
  });

  it('keep the colour under zero alpha where the material ignores alpha', async () => {
    const see = await start();
    const withMode = (alphaMode, alphaCutoff?) =>
      textured(solid([200, 100, 50, 0]))
        .set('materials.0.alphaMode', alphaMode)
        .set('materials.0.alphaCutoff', alphaCutoff);
    expectColor((await see(withMode('OPAQUE')))(), [200, 100, 50, 255]);
    expectColor((await see(withMode('MASK', 0)))(), [200, 100, 50, 255]);
    expectColor((await see(withMode('MASK')))(), [0, 0, 255, 255]);
    expectColor((await see(withMode('BLEND')))(), [0, 0, 255, 255]);
  });

  it('show checkers for a damaged image, and the fallback for WebP', async () => {
    const see = await start();
    const damaged = await see(textured(encodePng(solid(RED)).subarray(0, 40)));
    expect([damaged(0, 0), damaged(2, 0)]).toEqual([
      [0, 0, 0, 255],
      [255, 0, 255, 255],
    ]);
    const webp = Buffer.from('RIFF\0\0\0\0WEBPVP8L');
    expect((await see(texturedWithWebp(webp, solid(GREEN))))()).toEqual(GREEN);
  });

  it('keep their colours under basicEffectFactory', async () => {
    const see = await start();
    const basic = async (file) => (await see(file, { effectFactory: basicEffectFactory }))();
    const unlit = colored([0.2, 0.2, 0.2, 1], { ...UNLIT, emissiveFactor: [1, 0, 0] });
    expectColor(await basic(unlit), grey(0.2));
    expectColor(await basic(colored([0, 0, 0, 1], glowing(5))), grey(0.5));
    expectColor(await basic(textured(solid([200, 100, 50, 0]))), [200, 100, 50, 255]);
    const blended = textured(solid([255, 0, 0, 128])).set('materials.0.alphaMode', 'BLEND');
    expectColor(await basic(blended), [128, 0, 127, 255]);
  });
});

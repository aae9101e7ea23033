import { contribute, FullScreen, fullScreen, PostEffects, spriteEffects } from 'mortise';
import { expect, it } from 'vitest';
import { flatStage } from '../../effects/wgsl/support.js';
import { spritesOnDawn } from '../../support/drawing.js';
import { expectColor, paint, pixelAt, solid } from '../../support/pictures.js';
import { toLinear, toSrgb } from '../../support/srgb.js';
import { quad } from '../../support/stage.js';
import { FLAT, materialOf, range, TECHNIQUE } from './support.js';

const pixelOnly = (globals, body, values = {}, options = {}) =>
  materialOf(
    `${globals} float4 PS(float4 p : SV_Position, float4 tint : COLOR0, float2 uv : TEXCOORD0) : COLOR { ${body} }
     technique Main { pass { PixelShader = compile ps_2_0 PS(); ZWriteEnable = false; } }`,
    values,
    options,
  );

const start = () => spritesOnDawn({}, { modules: [spriteEffects, fullScreen] });

it("reads each sprite's own texture in slot 0, beside a second one", async () => {
  const { batchOf, surface, textures } = await start();
  const sprites = range(10).map((at) => [
    textures.create(solid([20 * at, 0, 0, 255], 2)),
    { x: at * 2, y: 0, tint: 0x000080 },
  ]);
  const Mask = textures.create(solid([0, 77, 0, 255]));
  const MASK = 'texture Mask; sampler M = sampler_state { Texture = <Mask>; };';
  for (const [globals, own, second] of [
    [`sampler Own; ${MASK}`, 'tex2D(Own, uv)', 'tex2D(M, uv)'],
    [`${MASK} sampler Own : register(s0);`, 'tex2D(Own, uv)', 'tex2D(M, uv)'],
    [
      'sampler Mask : register(s1); Texture2D T; sampler2D Own = sampler_state { Texture = <T>; };',
      'tex2D(Own, uv)',
      'tex2D(Mask, uv)',
    ],
    [
      'Texture2D Mask : register(t1); Texture2D Own : register(t0); SamplerState S;',
      'Own.Load(0)',
      'Mask.Sample(S, uv)',
    ],
  ]) {
    const body = `return float4(${own}.r, ${second}.g, tint.b, 1);`;
    batchOf(sprites, { effect: pixelOnly(globals, body, { Mask }) });
    const picture = await surface.read();
    expect(range(10).map((at) => pixelAt(picture, at * 2, 1))).toEqual(
      range(10).map((at) => [20 * at, 77, 128, 255]),
    );
  }
});

it("follows the filter and addressing that slot 0's sampler declares", async () => {
  const { batchOf, surface, textures } = await start();
  const stripes = textures.create(paint(4, 1, (x) => [40 + 40 * x, 0, 0, 255]));
  const shifted = async (states, texels, sampler = 'linearClamp', source?) => {
    const globals = `sampler Own = sampler_state { ${states} };`;
    const effect = pixelOnly(globals, `return tex2D(Own, uv + float2(${texels} / 4.0, 0));`);
    batchOf([[stripes, { x: 0, y: 0, source }]], { effect, sampler });
    const picture = await surface.read();
    return range(4).map((x) => pixelAt(picture, x, 0)[0]);
  };
  expect(await shifted('', 1.25)).toEqual([90, 130, 160, 160]);
  expect(await shifted('', 2, 'pointWrap')).toEqual([120, 160, 40, 80]);
  expect(await shifted('AddressU = Clamp;', 2, 'linearWrap')).toEqual([120, 160, 160, 160]);
  const part = { x: 0, y: 0, width: 3, height: 1 };
  expect(await shifted('', 1, 'pointWrap', part)).toEqual([80, 120, 120, 0]);
  expect(await shifted('MagFilter = Point;', 1.25)).toEqual([80, 120, 160, 160]);
  expect(await shifted('AddressU = Wrap;', 2)).toEqual([120, 160, 40, 80]);
  expect(await shifted('AddressU = Mirror;', 2)).toEqual([120, 160, 160, 120]);
  expect(await shifted('AddressU = Border; BorderColor = 0xff070000;', 2)).toEqual([
    120, 160, 7, 7,
  ]);
});

it('draws to a target that only another technique reads', async () => {
  const { engine, frame, surface, textures, targets } = await start();
  const screen = engine.get(FullScreen);
  const Halved = targets.create({ width: 4, height: 4 });
  const material = materialOf(
    `sampler Screen : register(s0); sampler Halved : register(s1);
     float4 Halve(float2 uv : TEXCOORD) : COLOR { return tex2D(Screen, uv) / 2; }
     float4 Add(float2 uv : TEXCOORD) : COLOR { return tex2D(Screen, uv) + tex2D(Halved, uv).bgra; }
     technique Halve { pass { PixelShader = compile ps_2_0 Halve(); } }
     technique Add { pass { PixelShader = compile ps_2_0 Add(); } }`,
    { Halved },
  );
  const source = textures.create(solid([100, 40, 20, 255]));
  frame(() => {
    material.technique = 'Halve';
    screen.draw(material, source, Halved);
    material.technique = 'Add';
    screen.draw(material, source, surface);
  });
  expectColor(pixelAt(await surface.read(), 9, 9), [110, 60, 70, 255]);
  expect(() => screen.draw(material, source, Halved)).toThrow('other than the target');
});

it('reads the picture and the tint in the colour space that it writes', async () => {
  const { batchOf, surface, textures } = await start();
  const halving = (output) =>
    pixelOnly(
      'sampler Own;',
      'return float4(tex2D(Own, uv).r / 2, tint.g / 2, 0, 1);',
      {},
      { output },
    );
  batchOf([[textures.create(solid([200, 0, 0, 255])), { x: 0, y: 0, tint: 0x006400 }]], {
    effect: halving('linear'),
  });
  const halved = (byte) => toSrgb(toLinear(byte) / 2);
  expectColor(pixelAt(await surface.read(), 0, 0), [halved(200), halved(100), 0, 255]);

  const stage = await flatStage(
    {},
    { bindings: [contribute(PostEffects).toValue({ material: halving('srgb') })] },
  );
  const tinted = pixelOnly('', 'return tint;', {}, { output: 'srgb' });
  const color = Float32Array.from(range(4).flatMap(() => [0.8, 0, 0, 1]));
  expectColor(await stage.colorOf(tinted, quad(2, { color })), [102, 127.5, 0, 255]);
});

it('is a post effect, over a mesh whose colour is declared to be sRGB', async () => {
  const material = pixelOnly(
    'sampler Screen;',
    'return tex2D(Screen, float2(1 - uv.x, uv.y)).gbra;',
  );
  const bindings = [contribute(PostEffects).toValue({ material })];
  const stage = await flatStage({}, { bindings });
  const source = `${FLAT} float4 PS(float2 at : VPOS) : COLOR { return float4(0.8, 0.4, at.x < 16, 1); } ${TECHNIQUE}`;
  const picture = await stage.pictureOf(materialOf(source, {}, { output: 'srgb' }));
  expectColor(pixelAt(picture, 4, 16), [102, 0, 204, 255]);
  expectColor(pixelAt(picture, 28, 16), [102, 255, 204, 255]);
});

it('keeps slot 0 for a sampler that asks for it, and warns where it has to guess', async () => {
  const { batchOf, surface, textures } = await start();
  const Mask = textures.create(solid([0, 77, 0, 255]));
  const effect = pixelOnly('sampler Own : register(s0); sampler Mask;', 'return tex2D(Mask, uv);', {
    Mask,
  });
  batchOf([[textures.create(solid([255, 0, 0, 255])), { x: 0, y: 0 }]], { effect });
  expect(pixelAt(await surface.read(), 0, 0)).toEqual([0, 77, 0, 255]);

  const guessed = pixelOnly(
    'sampler A, B; matrix M;',
    'return tex2D(B, uv) * tex2D(A, uv);',
    {},
    { semantics: { M: 'WROLD' } },
  );
  expect(guessed.effect.warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining('no "WROLD"'),
    expect.stringContaining('"A" comes first'),
  ]);
});

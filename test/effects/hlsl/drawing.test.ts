import { BasicEffect, DirectionalLight, PbrEffect, ShaderMaterial, spriteEffects } from 'mortise';
import { hlslEffect, liveEffect } from 'mortise/hlsl';
import { wgslEffect } from 'mortise/wgsl';
import { expect, it } from 'vitest';
import { mat4 } from 'wgpu-matrix';
import { spritesOnDawn } from '../../support/drawing.js';
import { failure } from '../../support/errors.js';
import { expectColor, keepPicture, pixelAt, solid } from '../../support/pictures.js';
import { quad } from '../../support/stage.js';
import { flatStage, fragment } from '../wgsl/support.js';
import { CHOICES, materialOf, pixelOnly } from './support.js';

const BLACK = [0, 0, 0, 255];
const RED = [255, 0, 0, 255];
const GREEN = [0, 255, 0, 255];

const PLACED = `float4x4 Transform : WORLDVIEWPROJECTION;
float4 VS(float4 position : POSITION) : POSITION { return mul(position, Transform); }
float4 Cornered(float4 position : POSITION) : POSITION { return position * float4(0.1, 0.1, 0, 1); }
float4 PS() : COLOR { return float4(1, 0, 0, 1); }
technique Red { pass { VertexShader = compile vs_2_0 VS(); PixelShader = compile ps_2_0 PS(); } }
technique Unprojected { pass { VertexShader = compile vs_2_0 Cornered(); PixelShader = compile ps_2_0 PS(); } }
technique10 Depth { pass { SetVertexShader(CompileShader(vs_4_0, VS())); SetPixelShader(NULL); } }`;

it('draws what its variants, matrices and masks choose', async () => {
  const stage = await flatStage();
  stage.surface.background = { color: 0 };
  const chosen = materialOf(CHOICES);
  expect(await stage.colorOf(chosen)).toEqual(GREEN);
  expect(await stage.colorOf(chosen.set('Index', 0))).toEqual(RED);

  const masked = materialOf(pixelOnly('', 'return 1;', 'ColorWriteEnable = GREEN;'));
  expect(await stage.colorOf(masked)).toEqual(GREEN);
  masked.state = { writeMask: 1 };
  expect(await stage.colorOf(masked)).toEqual(RED);
  expect(() => (masked.state = { writeMask: 16 })).toThrow(failure('invalid-argument', '0 to 15'));

  const placed = materialOf(PLACED);
  const sides = async () => {
    const picture = await stage.pictureOf(placed, quad(1));
    return [pixelAt(picture, 12, 16), pixelAt(picture, 28, 16)];
  };
  expect(await sides()).toEqual([RED, BLACK]);
  placed.set('Transform', mat4.translation([0.5, 0, 0.5]));
  expect(await sides()).toEqual([BLACK, RED]);
  placed.set('Transform', undefined);
  expect(await sides()).toEqual([RED, BLACK]);

  // What blends is drawn later, so it meets the depth.
  placed.technique = 'Depth';
  placed.state = { writeMask: 15 };
  const behind = new BasicEffect({ diffuseColor: [0, 1, 0], state: { blend: 'alphaBlend' } });
  stage.show(quad(), behind, [0, 0, -1]);
  expect(await sides()).toEqual([BLACK, GREEN]);
});

it('casts a shadow only while the scene projects it', async () => {
  const stage = await flatStage();
  stage.environment.intensity = 0;
  stage.place(new DirectionalLight({ intensity: 3, castsShadows: true }), [0, 4, 4], [0, 0, 0]);
  stage.show(quad(), new PbrEffect());
  const caster = materialOf(PLACED);
  stage.show(quad(0.5), caster, [0, 0.5, 1]);
  const shade = async () => {
    const picture = await stage.picture();
    keepPicture('hlsl-shadow', picture);
    return { floor: pixelAt(picture, 16, 24)[1], casts: stage.renderer.stats.shadowDraws };
  };
  const shadowed = await shade();
  caster.set('Transform', mat4.scaling([0.1, 0.1, 0]));
  const lit = await shade();
  expect(shadowed.floor).toBeLessThan(20);
  expect(lit.floor).toBeGreaterThan(150);
  expect(lit.casts).toBeLessThan(shadowed.casts);
  caster.set('Transform', undefined).technique = 'Unprojected';
  expect(await shade()).toEqual(lit);
});

it("gives a sprite's effect the untinted texel and the size of its own texture", async () => {
  const { batchOf, surface, textures } = await spritesOnDawn({}, { modules: [spriteEffects] });
  const pair = [solid([100, 0, 0, 255], 4, 8), solid([200, 0, 0, 255], 16, 2)].map((one) =>
    textures.create(one),
  );
  const wgsl = fragment('return vec4f(sourceTexel(in, in.uv).r, sourceSize() / 255, 1);');
  const source = pixelOnly(
    'Texture2D Sprite; SamplerState S;',
    'float w, h; Sprite.GetDimensions(w, h); return float4(Sprite.Sample(S, uv).r, w / 255, h / 255, 1);',
    'ZEnable = false;',
  );
  for (const effect of [wgslEffect({ name: 'size', wgsl }), hlslEffect({ source })]) {
    const draws = pair.map((texture, at) => [texture, { x: at * 8, y: 0, tint: 0x404040 }]);
    batchOf(draws, { effect: new ShaderMaterial(effect) });
    const picture = await surface.read();
    expectColor(pixelAt(picture, 1, 1), [100, 4, 8, 255], 0);
    expectColor(pixelAt(picture, 9, 1), [200, 16, 2, 255], 0);
  }
});

it('swaps the code of a live effect, and goes back if the GPU refuses it', async () => {
  const stage = await flatStage();
  const tinted = (body) =>
    wgslEffect({ name: 'live', wgsl: `var<uniform> tint: vec4f; ${fragment(body)}` });
  const effect = liveEffect(tinted('return tint;'));
  const material = new ShaderMaterial(effect, { tint: [1, 0, 0, 1] });
  stage.show(quad(), material);
  const color = async () => pixelAt(await stage.picture(), 16, 16);
  expect(await color()).toEqual(RED);

  effect.replace(
    hlslEffect({ source: pixelOnly('float4 Before; float4 tint;', 'return tint.grba;') }),
  );
  expect(await color()).toEqual(GREEN);

  effect.replace(tinted('return tint.rg;'));
  await expect(stage.renderer.prepare()).rejects.toThrow(failure('shader-invalid'));
  expect(await color()).toEqual(GREEN);
  expect(stage.errors.splice(0).join()).toContain('live.wgsl:1:');
});

import { Mesh, RenderTargets, renderTargets, ShaderMaterial, Streams, streams } from 'mortise';
import { hlslEffect } from 'mortise/hlsl';
import { textureFormats } from 'mortise/textures';
import { expect } from 'vitest';
import { flatStage } from '../../effects/wgsl/support.js';
import { everyPixel } from '../../support/pictures.js';
import { quad } from '../../support/stage.js';

export const BLACK = [0, 0, 0, 255];
export const RED = [255, 0, 0, 255];
export const GREEN = [0, 255, 0, 255];

export const range = (length, first = 0) => Array.from({ length }, (_, at) => first + at);

export const materialOf = (source, values = {}, options = {}) =>
  new ShaderMaterial(hlslEffect({ name: 'fx', source, ...options }), values);

/** A pass of `VS` and `PS`. */
export const pass = (states = '', pixel = 'PS()') =>
  `pass { VertexShader = compile vs_3_0 VS(); PixelShader = compile ps_3_0 ${pixel}; ${states} }`;
export const TECHNIQUE = `technique Main { ${pass()} }`;

/** A vertex shader that puts `quad()` over the whole target, at a depth of 0.5 + z. */
export const FLAT = `float4 VS(float4 p : POSITION) : POSITION { return p + float4(0, 0, 0.5, 0); }`;

export const hlslStage = (options = {}) =>
  flatStage(options, { modules: [streams, renderTargets, textureFormats] });

/** A stage, with a way to learn what a pixel shader makes of some expressions. */
export async function probingStage() {
  const stage = await hlslStage();
  const mesh = new Mesh(quad());

  /** Pixel `x` shows expression `x`, as a `float4` of whole numbers from 0 to 255. */
  const probeMaterial = (globals, expressions, values = {}, options = {}) =>
    materialOf(
      `${globals}\n${FLAT}
      float4 PS(float2 at : VPOS) : COLOR {
        ${expressions.map((one, x) => `if (at.x == ${x}) return (float4)(${one}) / 255;`).join('\n')}
        return 0;
      }
      ${TECHNIQUE}`,
      values,
      options,
    );

  async function row(material, width, matrices = {}) {
    const target = stage.engine.get(RenderTargets).create({ width, height: 1 });
    stage.engine.get(Streams).drawAuto(material, mesh, { target, ...matrices });
    stage.engine.step();
    return everyPixel(await stage.surface.read(target));
  }

  /** @param cases What each expression should give. One number stands for four. */
  async function expectValues(globals, cases, values = {}, { tolerance = 0, ...matrices } = {}) {
    const expressions = Object.keys(cases);
    const pixels = await row(
      probeMaterial(globals, expressions, values),
      expressions.length,
      matrices,
    );
    const wanted = expressions.map((one) => range(4).map((at) => cases[one][at] ?? cases[one]));
    const wrong = expressions.flatMap((one, x) =>
      wanted[x].every((value, at) => Math.abs(value - pixels[x][at]) <= tolerance + 0.5)
        ? []
        : `${one} is ${pixels[x]}, not ${wanted[x]}`,
    );
    expect(wrong).toEqual([]);
  }
  return { ...stage, probeMaterial, row, expectValues };
}

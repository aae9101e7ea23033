import { BasicEffect, Mesh, spriteEffects } from 'mortise';
import { wgslEffect } from 'mortise/wgsl';
import { expect, it, vi } from 'vitest';
import { spritesOnDawn } from '../../support/drawing.js';
import { failure } from '../../support/errors.js';
import { pixelAt, solid } from '../../support/pictures.js';
import { quad } from '../../support/stage.js';
import { flatStage, fragment, materialOf } from './support.js';

const WHITE = fragment('return vec4f(1);');

/** Takes code with a `§` where its fault is. Gives the code, and a pattern for an error that points there. */
function marked(code, problem) {
  const lines = code.slice(0, code.indexOf('§')).split('\n');
  const wgsl = code.replace('§', '');
  const [line, column] = [lines.length, lines.at(-1).length + 1];
  const escape = (text) => text.replace(/[^\w\s]/g, '\\$&');
  const quoted = `${escape(wgsl.split('\n')[line - 1])}\n {${column - 1}}\\^`;
  const pattern = new RegExp(`fx\\.wgsl:${line}:${column}: [^]*${escape(problem)}[^]*${quoted}`);
  return { wgsl: wgsl.replaceAll('\n', '\r\n'), pattern };
}

it.each([
  [fragment('\n let a = 1§\n return vec4f(a);'), "expected ';'"],
  [fragment('\n return vec4f(1)§\n'), "expected ';'"],
  [fragment('\n if true§ return vec4f(1);'), "expected '{'"],
  [fragment('\n return vec4f§(1;'), 'never closed'],
  [fragment('\n return vec4f(1)§);'), 'closes nothing'],
  [`fn open() §{\n${WHITE}`, 'never closed'],
  [fragment('\n return true §? a : b;'), 'select('],
  [`\n§#include "noise"\n${WHITE}`, 'no preprocessor'],
  [`var<uniform> a: f32\n  §var<uniform> b: f32;\n${WHITE}`, "Expected ';'"],
  [`struct P {\n a: f32§; b: f32 }\n${WHITE}`, "Expected ','"],
  [`// lights\nvar<uniform> §on: bool;\n${WHITE}`, 'must be of f32, i32 or u32'],
  [`var<uniform> §all: array<vec4f, 4097>;\n${WHITE}`, 'Use var<storage>'],
  [`var<uniform> §color: float3;\n${WHITE}`, 'is a float3'],
  [`var<uniform> a: f32;\nvar<uniform> §a: f32;\n${WHITE}`, 'declared twice'],
  [`var<storage, read_write> §list: array<f32>;\n${WHITE}`, 'must be read-only'],
  [`var §out: texture_storage_2d<rgba8unorm, write>;\n${WHITE}`, 'cannot use'],
  [
    `@vertex fn §v(@location(0) id: u32) -> Varyings { return Varyings(); }\n${WHITE}`,
    'must be of f32',
  ],
])('points at a fault that needs no GPU to find (%#)', (code, problem) => {
  const { wgsl, pattern } = marked(code, problem);
  expect(() => materialOf(wgsl)).toThrow(pattern);
});

it.each([
  [{ wgsl: 'fn helper() {}', file: 'water/foam.wgsl' }, /water\/foam.wgsl: there is no @fragment/],
  [{ wgsl: undefined, code: WHITE }, /"code". Known: name, wgsl/],
  [{ wgsl: { default: WHITE } }, /must be a string/],
  [{ wgsl: WHITE + fragment('return vec4f();', 'other') }, /main or other/],
  [{ techniques: { a: { fragment: 'mian' } } }, /"mian". Known: main/],
  [{ techniques: { a: { fragmnet: 'main' } } }, /"fragmnet". Known: name, vertex, fragment/],
  [{ techniques: { a: { blend: 'add' } } }, /"add". Known: opaque/],
  [{ techniques: { a: { variants: { fog: true } } } }, /override.*"fog"/],
  [{ techniques: { a: [] } }, /each with a pass/],
  [{ defaults: { tint: 1 } }, /parameter.*"tint"/],
])('refuses wrong options (%#)', (options, message) => {
  expect(() => wgslEffect({ name: 'fx', wgsl: WHITE, ...options })).toThrow(message);
});

it('points at a fault that the compiler finds, from prepare', async () => {
  const stage = await flatStage();
  const mesh = new Mesh(quad());
  const faults = [
    [
      `@vertex fn §lit() -> Varyings { var v: Varyings; v.world = shade(Surface()); return v; }\n${WHITE}`,
      'visibility',
    ],
    [`§var<uniform> u32: f32;\n${WHITE}`, 'declared here'],
    [fragment('\n let a = 1 +§;\n return vec4f();'), 'unable to parse'],
    [fragment('\n §return in.uv;'), 'return statement type'],
    [
      `var<uniform> a: f32; @group(0) @binding(1) var<uniform> b: f32; ${fragment('return §tint;')}`,
      "'tint'",
    ],
    [`\nfn §select(x: f32) -> f32 { return x; }\n${WHITE}`, 'Rename yours'],
    [
      '\n@fragment fn §main(@location(7) far: f32) -> @location(0) vec4f { return vec4f(far); }',
      'location 7',
    ],
  ];
  for (const [code, problem] of faults) {
    const { wgsl, pattern } = marked(code, problem);
    await expect
      .soft(stage.renderer.prepare([{ mesh, material: materialOf(wgsl) }]))
      .rejects.toThrow(pattern);
  }

  // What is known to be wrong spoils no frame.
  const broken = materialOf(fragment('return missing;'));
  await expect(stage.renderer.prepare([{ mesh, material: broken }])).rejects.toEqual(
    failure('shader-invalid', 'for a mesh'),
  );
  stage.show(mesh, broken);
  expect(await stage.colorOf(new BasicEffect())).toEqual([255, 255, 255, 255]);
  await vi.waitFor(() => expect(stage.errors.join()).toContain("'missing'"));
  stage.errors.length = 0;
});

it('logs a fault once when it is first drawn, and then draws everything else', async () => {
  const stage = await flatStage();
  const { wgsl, pattern } = marked(fragment('\n return §missing;'), 'missing');
  stage.show(quad(), materialOf(wgsl), [0, 0, 1]);
  stage.show(quad(0.5), new BasicEffect(), [0.5, 0.5, 0]);
  await stage.picture();
  const logged = () => stage.errors.filter((error) => pattern.test(error));
  await vi.waitFor(() => expect(logged()).toHaveLength(1), 30_000);
  stage.errors.length = 0;
  expect(pixelAt(await stage.picture(), 24, 8)).toEqual([255, 255, 255, 255]);
});

it('says what the effect was drawing, since sprites have no normals', async () => {
  const { batch, frame, surface, textures, errors } = await spritesOnDawn(
    {},
    { modules: [spriteEffects] },
  );
  const { wgsl, pattern } = marked(fragment('\n return vec4f(§in.normal, 1);'), 'normal');
  const effect = materialOf(wgsl);
  const white = textures.create(solid([255, 255, 255, 255]));
  const draw = () => {
    [{ effect }, {}].forEach((options, x) => {
      batch.begin(options);
      batch.draw(white, { x, y: 0 });
      batch.end();
    });
  };
  frame(draw);
  await surface.read();
  await vi.waitFor(
    () => expect(errors.find((one) => one.includes('for a sprite'))).toMatch(pattern),
    30_000,
  );
  errors.length = 0;
  frame(draw);
  const picture = await surface.read();
  expect([0, 1].map((x) => pixelAt(picture, x, 0)[0])).toEqual([0, 255]);
});

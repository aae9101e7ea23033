import {
  BasicEffect,
  bloom,
  Camera,
  DirectionalLight,
  Frame,
  FullScreen,
  fullScreen,
  fxaa,
  PbrEffect,
  RenderTargets,
  Surface,
  TextureCache,
} from 'mortise';
import { expect, it, vi } from 'vitest';
import { flatStage, fragment, materialOf } from '../../effects/wgsl/support.js';
import { onDawn, onMock } from '../../support/engines.js';
import { failure } from '../../support/errors.js';
import { expectColor, paint, pixelAt, solid } from '../../support/pictures.js';
import { toSrgb } from '../../support/srgb.js';
import { quad, stageOnMock } from '../../support/stage.js';
import { glowing, passThrough, postEffect, withPost } from './support.js';

const scaled = (by, settings) =>
  postEffect(`return sourceColor(in) * vec4f(vec3f(${by}), 1);`, settings);
const raised = (by, settings) =>
  postEffect(`return sourceColor(in) + vec4f(vec3f(${by}), 0);`, settings);
const inverted = (settings) => postEffect('return vec4f(1 - sourceColor(in).rgb, 1);', settings);
const grey = (byte) => [byte, byte, byte, 255];

async function postStage(...effects) {
  const stage = await flatStage({}, withPost(...effects));
  const lens = stage.cameraEntity.get(Camera);
  lens.toneMapping = 'none';
  return { ...stage, lens };
}

it('runs effects by stage and order, and as they are enabled', async () => {
  const effects = [
    raised(0.2, { order: 5 }),
    scaled(0.5, { order: -5 }),
    scaled(0.125, { stage: 'light', order: 9 }),
    raised(1, { stage: 'light' }),
  ];
  const { colorOf, lens } = await postStage(...effects);
  const bright = glowing([3, 3, 3]);
  expectColor(await colorOf(bright), grey(toSrgb(0.5) / 2 + 51));
  effects[1].enabled = effects[3].enabled = false;
  expectColor(await colorOf(bright), grey(toSrgb(3 / 8) + 51));
  lens.post = false;
  expectColor(await colorOf(bright), grey(255));
});

it('gives each pass what the last drew, and lets later ones read the first source', async () => {
  const material = materialOf(
    `var first: texture_2d<f32>;
     ${fragment('return sourceColor(in) / 2;', 'halve')}
     ${fragment('return vec4f(sourceColor(in).r, textureLoad(first, vec2u(in.position.xy), 0).g, 0, 1);', 'join')}`,
    {},
    {
      techniques: { all: ['halve', 'halve', 'halve', 'join'].map((name) => ({ fragment: name })) },
    },
  );
  const { colorOf } = await postStage(
    { material, beforeDraw: (source) => material.set('first', source) },
    passThrough(),
  );
  for (let frame = 0; frame < 2; frame++) {
    expectColor(await colorOf(glowing([1, 1, 1])), [32, 255, 0, 255]);
  }
});

it('resolves MSAA first, and keeps to the viewport of each camera', async () => {
  const stage = await postStage(inverted());
  stage.surface.samples = 4;
  stage.surface.background = { color: 0x00ff00 };
  stage.lens.viewport = { x: 0.5, y: 0, width: 0.5, height: 0.5 };
  stage.lens.background = { color: 0 };
  const viewport = { x: 0, y: 0.5, width: 0.5, height: 0.5 };
  stage.camera({
    projection: 'orthographic',
    height: 2,
    toneMapping: 'none',
    viewport,
    post: false,
    order: 1,
  });
  // Its edges run through the middles of pixels.
  const picture = await stage.pictureOf(glowing([1, 0, 0]), quad(1.125));
  expectColor(pixelAt(picture, 24, 8), [0, 255, 255, 255]);
  expectColor(pixelAt(picture, 19, 8), [255 - toSrgb(0.5), 255, 255, 255]);
  expectColor(pixelAt(picture, 16, 15), grey(255));
  expectColor(pixelAt(picture, 8, 24), [255, 0, 0, 255]);
  for (const [x, y] of [
    [15, 8],
    [24, 16],
    [0, 31],
  ]) {
    expectColor(pixelAt(picture, x, y), [0, 255, 0, 255]);
  }
});

it('leaves out an effect that throws or does not compile', async () => {
  const thrower = scaled(0, {
    beforeDraw: () => {
      throw new Error('out of film');
    },
  });
  const needy = {
    material: materialOf(`var<storage> list: array<f32>; ${fragment('return vec4f(list[0]);')}`),
  };
  const { colorOf, errors } = await postStage(
    thrower,
    needy,
    postEffect('return sepia;'),
    scaled(0.2),
  );
  const white = glowing([1, 1, 1]);
  await colorOf(white);
  await vi.waitFor(
    () => expect(errors.join()).toMatch(/for a screen.\nfx.wgsl:1:\d+: .*sepia/),
    30_000,
  );
  expect(errors.join()).toMatch(/out of film[^]*"list" of effect "fx" has no default/);
  errors.length = 0;
  expectColor(await colorOf(white), grey(51));
});

it.each([
  [{ material: passThrough().material, stage: 'hdr' }, /stage.*'light' or 'display', not hdr/],
  [{ material: passThrough().material.effect }, /new ShaderMaterial/],
])('refuses a post effect that is malformed (%#)', async (effect, message) => {
  const run = async () => (await stageOnMock({}, withPost(effect))).engine.step();
  await expect(run()).rejects.toThrow(message);
});

it('makes no pipeline in a frame after prepare', async () => {
  const later = passThrough({ enabled: false, stage: 'light' });
  const stage = await stageOnMock({}, { ...withPost(later, inverted()), modules: [bloom, fxaa] });
  stage.surface.samples = 4;
  stage.camera();
  stage.camera({ post: false, order: 1 });
  stage.place(new DirectionalLight({ castsShadows: true }), [1, 1, 1], [0, 0, 0]);
  for (const material of [new PbrEffect(), new BasicEffect(), glowing([1, 1, 1])]) {
    stage.show(quad(), material);
  }
  await stage.renderer.prepare();
  for (later.enabled of [false, true]) {
    stage.engine.step();
    expect(stage.renderer.stats.draws).toBe(6);
    expect(stage.host.gpu.lastFrame.pipelinesCreated).toBe(0);
  }
});

it('runs a material over a target with FullScreen alone', async () => {
  const { engine } = await onDawn({ modules: [fullScreen] });
  const screen = engine.get(FullScreen);
  const source = engine
    .get(TextureCache)
    .create(paint(2, 2, (x, y) => [x * 200, y * 100, 50, 255]));
  const target = engine
    .get(RenderTargets)
    .create({ width: 4, height: 4, format: 'rgba8unorm-srgb', samples: 4, depth: true });
  const copy = passThrough().material;
  await screen.prepare(copy, target, { sourceFormat: source.format });
  screen.draw(copy, source, target, { viewport: { x: 2, y: 1, width: 2, height: 2 } });
  const marked = materialOf(fragment('return outputSrgb(vec4f(sourceSize() / 5, 0, 1));'));
  screen.draw(marked, source, target, { viewport: { x: 0, y: 3, width: 1, height: 1 } });
  engine.get(Frame).submit();
  const picture = await engine.get(Surface).read(target);
  expectColor(pixelAt(picture, 3, 1), [200, 0, 50, 255]);
  expectColor(pixelAt(picture, 2, 2), [0, 100, 50, 255]);
  expectColor(pixelAt(picture, 0, 3), [102, 102, 0, 255]);
  expectColor(pixelAt(picture, 1, 1), [0, 0, 0, 0]);
});

it('refuses a full-screen draw that cannot work', async () => {
  const { engine } = await onMock({ modules: [fullScreen] });
  const screen = engine.get(FullScreen);
  const source = engine.get(TextureCache).create(solid([0, 0, 0, 255]));
  const target = engine.get(RenderTargets).create();
  const copy = passThrough().material;
  const reader = materialOf(`var old: texture_2d<f32>; ${fragment('return vec4f();')}`, {
    old: target,
  });
  const misuses = [
    [[copy, target, target], 'other than its target'],
    [[reader, source, target], 'other than the target'],
    [[copy.effect, source, target], 'new ShaderMaterial'],
    [[copy, engine.get(Surface), target], 'a 2D texture'],
    [[copy, source, target, { pass: 1 }], 'from 0 to 0, not 1'],
  ];
  for (const [call, message] of misuses) {
    expect(() => screen.draw(...call)).toThrow(failure('invalid-argument', message));
  }
});

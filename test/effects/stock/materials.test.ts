import {
  AlphaTestEffect,
  BasicEffect,
  DualTextureEffect,
  EnvironmentMapEffect,
  hasFog,
  hasLights,
  Mesh,
  MeshInstance,
  NormalMapEffect,
  PbrEffect,
} from 'mortise';
import { describe, expect, it } from 'vitest';
import { WgslReflect } from 'wgsl_reflect/wgsl_reflect.module.js';
import { failure } from '../../support/errors.js';
import { solid } from '../../support/pictures.js';
import { quad, stageOnMock } from '../../support/stage.js';

const CLASSIC = [
  BasicEffect,
  AlphaTestEffect,
  DualTextureEffect,
  EnvironmentMapEffect,
  NormalMapEffect,
];

describe.each([...CLASSIC, PbrEffect].map((Effect) => [Effect.name, Effect]))('%s', (_, Effect) => {
  it('is laid out as reflection finds its code to be', () => {
    const { effect } = new Effect();
    const {
      uniforms: [uniform],
      textures,
      samplers,
    } = new WgslReflect(effect.wgsl);
    const constants = [...effect.parameters].filter(([, { kind }]) => kind === 'constant');
    expect(constants.map(([name, p]) => [name, p.offset * 4, p.rows * p.columns * 4])).toEqual(
      uniform.members.map(({ name, offset, size }) => [name, offset, size]),
    );
    expect(effect.blocks).toEqual([{ offset: 0, size: Math.ceil(uniform.size / 16) * 16 }]);
    const bound = [uniform, ...textures, ...samplers].sort((a, b) => a.binding - b.binding);
    expect(bound.slice(1).map(({ name, binding }) => [name, binding])).toEqual(
      effect.resources.map(({ name }, index) => [name, index + 1]),
    );
  });

  it('lists its options when given a wrong one', () => {
    expect(() => new Effect({ colour: [1, 0, 0] })).toThrow(
      failure('unknown-name', /"colour".*alpha/),
    );
  });
});

it('says which effects have lights and fog', () => {
  const all = [...CLASSIC, PbrEffect].map((Effect) => new Effect());
  expect(all.map(hasLights)).toEqual([true, false, false, true, true, false]);
  expect(all.map(hasFog)).toEqual([true, true, true, true, true, false]);
});

it('reads back what was set, and copies lists', () => {
  const color = [0.5, 0.25, 1];
  const material = new BasicEffect({ diffuseColor: color, fogEnabled: true });
  color[0] = 0;
  expect([...material.diffuseColor]).toEqual([0.5, 0.25, 1]);
  expect([material.fogEnabled, material.lightingEnabled]).toEqual([true, false]);
  expect(material.lights.map(({ enabled }) => enabled)).toEqual([true, false, false]);
  material.disableSpecular();
  expect([...material.specularColor, material.specularPower]).toEqual([0, 0, 0, 1]);
  expect(new AlphaTestEffect().alphaFunction).toBe('greater');
});

it('clones into an equal material that shares nothing', async () => {
  const texture = (await stageOnMock()).textures.create(solid([1, 2, 3, 255]));
  const original = new BasicEffect({
    texture,
    alpha: 0.5,
    state: { cull: 'none' },
  }).enableDefaultLighting();
  const copy = original.clone();
  expect(copy).toBeInstanceOf(BasicEffect);
  expect([copy.constants, copy.passes]).toEqual([original.constants, original.passes]);
  expect(copy.texture).toBe(texture);

  const before = [original.constants.slice(), original.passes];
  copy.lights[1].enabled = false;
  Object.assign(copy, { alpha: 1, texture: undefined, fogEnabled: true, state: {} });
  expect([original.constants, original.passes]).toEqual(before);
  expect([original.texture, original.fogEnabled, copy.lights[1].enabled]).toEqual([
    texture,
    false,
    false,
  ]);
});

it.each([
  [BasicEffect, { diffuseColor: 0xff0000 }, /"diffuseColor".*list of 3 numbers/],
  [BasicEffect, { diffuseColor: [1, 0, 0, 1] }, /list of 3 numbers, not a list of 4/],
  [BasicEffect, { alpha: '1' }, /a number, not "1"/],
  [BasicEffect, { alpha: NaN }, /a number, not NaN/],
  [BasicEffect, { fogEnabled: 'yes' }, /a boolean/],
  [BasicEffect, { texture: 'wood.png' }, /a loaded Texture, not wood.png/],
  [BasicEffect, { texture: Promise.resolve() }, /a loaded Texture/],
  [BasicEffect, { textureSampler: { compare: 'less' } }, /without compare/],
  [AlphaTestEffect, { alphaFunction: 'greaterEqual' }, /one of .*greater-equal/],
])('refuses a wrong value (%#)', (Effect, options, message) => {
  expect(() => new Effect(options)).toThrow(failure('invalid-argument', message));
});

it('refuses a mesh that lacks an attribute, at once or when the need arises', async () => {
  const stage = await stageOnMock({ quiet: true });
  const texture = stage.textures.create(solid([1, 2, 3, 255]));
  expect(() => new EnvironmentMapEffect({ environmentMap: texture })).toThrow(/a cube texture/);
  const {
    attributes: { position },
    indices,
  } = quad();
  const bare = new Mesh({ attributes: { position }, indices });
  const needs = [
    ['normal', new BasicEffect({ lightingEnabled: true })],
    ['normal', new EnvironmentMapEffect()],
    ['normal', new NormalMapEffect()],
    ['color', new BasicEffect({ vertexColorEnabled: true })],
    ['uv0', new AlphaTestEffect({ texture })],
    ['uv1', new DualTextureEffect({ texture2: texture })],
  ];
  for (const [name, material] of needs) {
    expect(() => new MeshInstance(bare, material)).toThrow(
      failure('invalid-argument', `"${name}"`),
    );
  }

  const material = new BasicEffect();
  stage.camera();
  stage.show(bare, material);
  const draws = () => (stage.engine.step(), stage.renderer.stats.draws);
  expect(draws()).toBe(1);
  material.texture = texture;
  expect(draws()).toBe(0);
  expect(JSON.stringify(stage.host.log.errors)).toContain('uv0');
  material.texture = undefined;
  expect(draws()).toBe(1);
});

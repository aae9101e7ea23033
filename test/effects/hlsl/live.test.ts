import { ShaderMaterial } from 'mortise';
import { hlslEffect, liveEffect } from 'mortise/hlsl';
import { expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { ASSEMBLY, CHOICES, pixelOnly } from './support.js';

const version = (globals: string, more = '') =>
  hlslEffect({ source: `${pixelOnly(globals, 'return 1;')} ${more}` });

it('keeps what was set, and lets the rest follow the file', () => {
  const effect = liveEffect(version('float A = 1; float B = 1; float Taps[2];', CHOICES));
  const material = new ShaderMaterial(effect, { A: 5, Taps: [6, 7], Index: 0 });
  material.technique = 'Chosen';
  material.state = { cull: 'none' };
  const copy = material.clone().set('A', 9);

  effect.replace(version('float4 New; float Taps[8]; float B = 2; float A = 2;', CHOICES));
  const names = ['A', 'B', 'Taps[0]', 'Taps[1]', 'Taps[4]', 'Index'];
  expect(names.map((name) => material.get(name))).toEqual([5, 2, 6, 7, 0, 0]);
  expect(material).toMatchObject({ effect, technique: 'Chosen', state: { cull: 'none' } });
  expect(copy.get('A')).toBe(9);
  expect(new ShaderMaterial(effect).get('A')).toBe(2);
});

it('brings back a value and a technique that an edit had no place for', () => {
  const first = version('float A;', CHOICES);
  const effect = liveEffect(first);
  const material = new ShaderMaterial(effect, { A: 5 });
  material.technique = 'Chosen';
  effect.replace(version('int A = 3;'));
  expect([material.get('A'), material.technique]).toEqual([3, 'Main']);
  effect.replace(first);
  expect([material.get('A'), material.technique]).toEqual([5, 'Chosen']);
});

it('stays as it is when given an effect that cannot be drawn', () => {
  const effect = liveEffect(version('float A;'));
  const material = new ShaderMaterial(effect, { A: 5 });
  const { passes } = material;
  expect(() => effect.replace(hlslEffect({ source: ASSEMBLY }))).toThrow(failure('shader-invalid'));
  expect(material.passes).toBe(passes);
});

it('keeps no material alive', async () => {
  const effect = liveEffect(version('float A;'));
  const reference = new WeakRef(new ShaderMaterial(effect));
  await new Promise((resolve) => setTimeout(resolve));
  gc();
  expect(reference.deref()).toBeUndefined();
  effect.replace(version('float B;'));
  expect(effect.parameters.has('B')).toBe(true);
});

import { compileHlsl } from 'mortise/hlsl';
import { expect, it } from 'vitest';
import { INTRINSICS } from '../../../src/hlsl/intrinsics/intrinsics.js';
import { describeCases } from '../../support/hlsl-cases.js';
import { sharedDevice, TECHNIQUE } from '../../support/hlsl-device.js';
import { OF_COMPONENTS, OF_KINDS, OF_PIXELS, OF_VECTORS } from './cases.js';

const device = sharedDevice();

const LACKING = [
  'GetRenderTargetSampleCount',
  'GetRenderTargetSamplePosition',
  'abort',
  'errorf',
  'printf',
];

describeCases(device, 'intrinsics of each component', OF_COMPONENTS);
describeCases(device, 'intrinsics of whole numbers, of bits, and with two results', OF_KINDS);
describeCases(device, 'intrinsics of vectors and matrices', OF_VECTORS);
describeCases(device, 'intrinsics of pixels', OF_PIXELS);

it('has a case for every intrinsic but those of textures', () => {
  const code = [OF_COMPONENTS, OF_KINDS, OF_VECTORS, OF_PIXELS].flat().map(([one]) => one);
  const called = new Set([...code.join().matchAll(/(\w+)\(/g)].map(([, name]) => name));
  const missing = [...INTRINSICS.keys()].filter((name) => !called.has(name) && !/^tex/.test(name));
  expect(missing).toEqual(LACKING);
});

it.each(LACKING)('spoils only the technique that calls %s', (name) => {
  const { techniques } = compileHlsl(`float4 Main() : COLOR { ${name}(); return 0; } ${TECHNIQUE}`);
  expect(techniques[0].unsupported?.message).toBe(`WebGPU has nothing like ${name}`);
});

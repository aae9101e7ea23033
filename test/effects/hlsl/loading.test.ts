import { bind, Effects, ShaderMaterial } from 'mortise';
import { hlsl, HlslError } from 'mortise/hlsl';
import { wgsl } from 'mortise/wgsl';
import { expect, it, onTestFinished } from 'vitest';
import { urlFiles } from '../../../src/hosts/browser/url-files.js';
import { Files } from '../../../src/interfaces/files.js';
import { onMock } from '../../support/engines.js';
import { failure } from '../../support/errors.js';
import { serveFiles } from '../../support/server.js';
import { fragment } from '../wgsl/support.js';
import { pixelOnly } from './support.js';

const WATER = pixelOnly('#include "Lib\\Waves.fxh"\nfloat Height = WAVE;', 'return Height;');

async function withFiles(files, modules = [hlsl, wgsl]) {
  const { engine, host } = await onMock({ modules }, { files });
  return { host, effects: engine.get(Effects) };
}

it('loads includes beside their includer or the effect, in any case, and warns once', async () => {
  const { effects, host } = await withFiles({
    'fx/water.fx': WATER,
    'fx/lib/waves.fxh': `#include "unit.fxh"\n#include "top.fxh"\n#if 0\n#include "never.fxh"\n#endif
      #define WAVE 0\n#define WAVE (UNIT * TOP * SCALE)`,
    'fx/lib/unit.fxh': '#define UNIT 2',
    'fx/unit.fxh': '#define UNIT 100',
    'fx/top.fxh': '#define TOP 3',
  });
  for (const SCALE of [1, 5]) {
    const water = await effects.load('fx/water.fx', { defines: { SCALE } });
    expect([water.name, new ShaderMaterial(water).get('Height')]).toEqual(['water', 6 * SCALE]);
  }
  expect(host.log.warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining('/fx/lib/waves.fxh:7:'),
  ]);
  expect(host.files.reads.join()).not.toContain('never');
});

it('loads over HTTP, from names that a URL must escape', async () => {
  const source = pixelOnly('#include "../no #1.fxh"', 'return A;');
  const server = await serveFiles({ 'fx/a.fx': source, 'no #1.fxh': 'float A = 4;' });
  onTestFinished(() => server.close());
  const overrides = [bind(Files).toValue(urlFiles(server.url))];
  const { engine } = await onMock({ modules: [hlsl], overrides });
  const effect = await engine.get(Effects).load('fx/a.fx?v=2');
  expect([effect.name, new ShaderMaterial(effect).get('A')]).toEqual(['a', 4]);
});

it('says what is missing or wrong, and can be cancelled', async () => {
  const { effects } = await withFiles({ 'water.fx': WATER, 'loop.fx': '#include "loop.fx"' });
  const error = await effects.load('water.fx').catch((thrown) => thrown);
  expect(error).toBeInstanceOf(HlslError);
  expect(error.diagnostics).toMatchObject([{ file: '/water.fx', line: 1 }]);
  await expect(effects.load('loop.fx')).rejects.toThrow('includes itself');
  await expect(effects.load('none.fx')).rejects.toThrow(failure('file-missing', 'none.fx'));
  await expect(effects.load('water.fx', { techniques: {} })).rejects.toThrow(
    failure('unknown-name'),
  );

  const controller = new AbortController();
  const loading = effects.load('water.fx', { signal: controller.signal });
  controller.abort();
  await expect(loading).rejects.toThrow(failure('cancelled'));
});

it('loads WGSL, and names the module that a file needs', async () => {
  const files = { 'fade.wgsl': `var<uniform> amount: f32; ${fragment('return vec4f(amount);')}` };
  const { effects } = await withFiles(files, [wgsl]);
  const fade = await effects.load('fade.wgsl', { defaults: { amount: 0.5 } });
  expect([fade.name, new ShaderMaterial(fade).get('amount')]).toEqual(['fade', 0.5]);
  await expect(effects.load('a.fx')).rejects.toThrow('the hlsl module, from mortise/hlsl');
  const other = await withFiles(files, [hlsl]);
  await expect(other.effects.load('fade.wgsl')).rejects.toThrow('the wgsl module');
});

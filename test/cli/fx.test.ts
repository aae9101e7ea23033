import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Device } from 'mortise';
import { expect, it } from 'vitest';
import { ASSEMBLY, CHOICES, pixelOnly } from '../effects/hlsl/support.js';
import { onDawn } from '../support/engines.js';
import { expectColor, pixelAt } from '../support/pictures.js';
import { folder, mortise, save } from './run-mortise.js';
import { texture } from './run-texture.js';

const EVERY_KIND = `${ASSEMBLY}
${CHOICES}
${pixelOnly('sampler Sprite : register(s0);', 'return tex2D(Sprite, uv) * color;')}
float4x4 Transform : WORLDVIEWPROJECTION;
struct V { float4 position : SV_Position; };
V VS(float4 position : POSITION) { V v; v.position = mul(position, Transform); return v; }
[maxvertexcount(3)] void GS(point V given[1], inout TriangleStream<V> made) {
  for (int i = 0; i < 3; i++) { V v = given[0]; v.position += mul(float4(i & 1, i >> 1, 0, 0), Transform); made.Append(v); }
}
float4 White() : SV_Target { return 1; }
technique10 Meshes {
  pass Lit { SetVertexShader(CompileShader(vs_4_0, VS())); SetPixelShader(CompileShader(ps_4_0, White())); }
  pass Depth { SetVertexShader(CompileShader(vs_4_0, VS())); SetPixelShader(NULL); }
  pass Grown {
    SetVertexShader(CompileShader(vs_4_0, VS()));
    SetGeometryShader(CompileShader(gs_4_0, GS()));
    SetPixelShader(CompileShader(ps_4_0, White()));
  }
  pass Recorded {
    SetVertexShader(CompileShader(vs_4_0, VS()));
    SetGeometryShader(ConstructGSWithSO(CompileShader(gs_4_0, GS()), "SV_Position.xyzw"));
    SetPixelShader(NULL);
  }
}`;

it('gives each pass as a module that Dawn accepts on its own', async () => {
  const { code, out, error } = await mortise('fx', save('all.fx', EVERY_KIND), '--json');
  expect(code, error).toBe(0);
  expect(error).toContain('Technique "Old" is unsupported');
  const [old, ...usable] = JSON.parse(out).techniques;
  expect(old).toMatchObject({ name: 'Old', passes: [], unsupported: { line: 1 } });
  const passes = usable.flatMap((one) => one.passes);
  expect(passes.map(({ name, vertex, compute }) => [name, !!vertex, compute.length > 0])).toEqual([
    ['P0', true, false],
    ['P0', true, false],
    ['Lit', true, false],
    ['Depth', true, false],
    ['Grown', true, true],
    ['Recorded', false, true],
  ]);

  const { gpu } = (await onDawn()).engine.get(Device);
  for (const { wgsl, vertex, fragment, compute, inputs } of passes) {
    const module = gpu.createShaderModule({ code: wgsl });
    expect((await module.getCompilationInfo()).messages.map((one) => one.message)).toEqual([]);
    for (const entryPoint of compute) {
      await gpu.createComputePipelineAsync({ layout: 'auto', compute: { module, entryPoint } });
    }
    if (!vertex) continue;
    const buffers = inputs.map(({ location }) => ({
      arrayStride: 16,
      attributes: [{ shaderLocation: location, offset: 0, format: 'float32x4' }],
    }));
    await gpu.createRenderPipelineAsync({
      layout: 'auto',
      vertex: { module, entryPoint: vertex, buffers },
      fragment: fragment && { module, entryPoint: fragment, targets: [{ format: 'rgba8unorm' }] },
      depthStencil: { format: 'depth24plus', depthCompare: 'less', depthWriteEnabled: true },
    });
  }
});

it('takes defines and include folders, and writes a summary and types', async () => {
  mkdirSync(join(folder, 'shared'));
  save('shared/sum.fxh', 'float Sum : TOTAL = A + B + C;');
  const path = save('sum.fx', pixelOnly('#include <Sum.fxh>', 'return Sum;'));
  const words = ['fx', path, '-D', 'A', '-DB=20', '--define', 'C=(1==1)*300'];
  words.push('-I', join(folder, 'shared'));
  const { parameters } = JSON.parse((await mortise(...words, '--json')).out);
  expect(parameters).toEqual([
    { name: 'Sum', type: 'float', semantic: 'TOTAL', kind: 'constant', initial: [321] },
  ]);
  expect((await mortise(...words, '--types')).out).toBe(
    `Technique Main\n  Pass P0: pixel stage\nParameters\n  float  Sum : TOTAL\nWrote ${path}.d.ts`,
  );
  expect(readFileSync(`${path}.d.ts`, 'utf8')).toContain('"Sum": number;');
});

it.each([
  [1, /wrong\.fx:2:\d+: .*Missing/, 'wrong.fx', pixelOnly('', 'return Missing;')],
  [1, /no technique.*\n.*old\.fx:1:/, 'old.fx', ASSEMBLY],
  [1, /no technique|no techniques/, 'empty.fx', ''],
  [1, /folder\.fx:1:\d+: .*is not a file/, 'folder.fx', '#include "."'],
  [2, /--define must be NAME or NAME=VALUE/, 'fine.fx', CHOICES, '-D', '=1'],
  [2, /takes --types/, 'fine.wgsl', ''],
])('exits with %i, saying %s', async (code, message, name, source, ...words) => {
  expect(await mortise('fx', save(name, source), '--json', ...words)).toEqual({
    code,
    out: '',
    error: expect.stringMatching(message),
  });
});

it('fills a texture from HLSL', async () => {
  save('blue.fxh', 'float Blue = 1; float Green = 0.2;');
  const path = save(
    'ramp.hlsl',
    `#include "blue.fxh"
     float4 Ramp(float2 size : PSIZE, float2 uv : POSITION) : COLOR {
       return float4(uv.x - size.x / 2, Green * GAIN, Blue, 1);
     }`,
  );
  const line = '--size 4 --entry Ramp -DGAIN=2 --parameters {"Blue":0.6}';
  const { picture } = await texture('fill', path, 'png', line);
  expectColor(pixelAt(picture, 3, 0), [191, 102, 153, 255]);
});

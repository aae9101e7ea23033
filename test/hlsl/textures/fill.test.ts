import { compileHlslFill } from 'mortise/hlsl';
import { fillTexture } from 'mortise/imaging';
import { TextureTools, textureTools } from 'mortise/textures';
import { expect, it } from 'vitest';
import { readLevel } from '../../renderers/texture-tools/support.js';
import { onDawn } from '../../support/engines.js';
import { failure } from '../../support/errors.js';
import { difference } from '../../support/pictures.js';

async function start() {
  const { engine } = await onDawn({ modules: [textureTools] });
  async function expectLike(texture, shape, fill) {
    for (const [level, texels] of fillTexture(shape, fill).levels.entries()) {
      expect(difference(await readLevel(engine, texture, level), texels)).toBeLessThan(1e-5);
    }
  }
  return { tools: engine.get(TextureTools), expectLike };
}

const FLOATS = { levels: 'all', format: 'rgba32float' } as const;

it('gives POSITION and PSIZE, in either order or in a struct, as fillTexture does', async () => {
  const { tools, expectLike } = await start();
  const body = '{ return float4(p + 10 * size, p.x * size.y); }';
  for (const [given, source] of [
    [{ width: 5, height: 3 }, `float4 F(float3 p : POSITION, float3 size : PSIZE) : COLOR ${body}`],
    [
      { width: 3, dimension: 'cube' },
      `float4 F(float3 size : PSIZE, float3 p : POSITION) : COLOR ${body}`,
    ],
    [
      { width: 2, height: 3, depth: 4 },
      `struct In { float3 size : PSIZE; float3 p : POSITION; }; float4 G(float3 p, float3 size) ${body}
       void F(In i, out float4 color : COLOR) { color = G(i.p, i.size); }`,
    ],
  ] as const) {
    const shape = { ...given, ...FLOATS };
    const texture = await tools.fill(shape, compileHlslFill(source), { data: true });
    await expectLike(texture, shape, (p, size) => [
      ...p.map((one, at) => one + 10 * size[at]),
      p[0] * size[1],
    ]);
  }
});

it('takes parameters by name, and initial values for the rest', async () => {
  const { tools, expectLike } = await start();
  const parameters = { Gain: 2, Shift: [1, 2] };
  const code = compileHlslFill(
    `int Gain; float2 Shift; float Blue = 0.25; static float Twice = Gain * 2;
     float3 Ramp(float2 uv : POSITION) : COLOR { return float3(uv * Twice + Shift, Blue); }
     float4 Other() : COLOR { return 0; }`,
    { entry: 'Ramp', parameters },
  );
  const shape = { width: 4, ...FLOATS };
  const texture = await tools.fill(shape, code, { data: true, parameters });
  texture.redraw({ Gain: 3 });
  await expectLike(texture, shape, ([u, v]) => [u * 6 + 1, v * 6 + 2, 0.25, 1]);
});

it.each([
  ['float4 F(float2 uv : TEXCOORD) : COLOR { return uv.x; }', 'only POSITION and PSIZE'],
  ['sampler S; float4 F() : COLOR { return tex2Dlod(S, 0); }', 'cannot read a texture'],
  ['float A;', 'no function'],
])('refuses %s', (source, message) => {
  expect(() => compileHlslFill(source)).toThrow(failure('shader-invalid', message));
});

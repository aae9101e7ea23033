import { Mesh, RenderTargets, Streams } from 'mortise';
import { compileHlsl } from 'mortise/hlsl';
import { expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { expectColor, pixelAt } from '../../support/pictures.js';
import { quad } from '../../support/stage.js';
import { hlslStage, materialOf, pass, range } from './support.js';

const SHADERS = `float Depth = 0.5; float4 Color = 1;
  float4 VS(float4 p : POSITION) : POSITION { return float4(p.xy, Depth, 1); }
  float4 PS(uniform float4 color = 1) : COLOR { return color * Color; }\n`;
const BENEATH = [0.2, 0.4, 0.6, 0.8];
const ABOVE = [0.5, 0.3, 0.1, 0.25];
const NOTHING = BENEATH.map((one) => one * 255);
const REPLACED = ABOVE.map((one) => one * 255);

const withPasses = (passes, globals = '') =>
  materialOf(`${SHADERS} ${globals} technique Main { ${passes} }`, { Color: ABOVE });
const withStates = (states, globals = '') => withPasses(pass(states), globals);
const blendBlock = (members) =>
  withStates('SetBlendState(B, float4(0, 0, 0, 0), 0xFFFFFFFF);', `BlendState B { ${members} };`);
const depthBlock = (members) =>
  withStates('SetDepthStencilState(D, 0);', `DepthStencilState D { ${members} };`);
const rasterBlock = (members) =>
  withStates('SetRasterizerState(R);', `RasterizerState R { ${members} };`);

async function start() {
  const { engine, surface } = await hlslStage();
  const target = engine.get(RenderTargets).create({ width: 1, height: 1, depth: true });
  const front = new Mesh(quad());
  const back = new Mesh({ ...quad(), indices: Uint16Array.of(0, 2, 1, 0, 3, 2) });
  const ground = withStates('ZFunc = Always;').set('Color', BENEATH);
  /** The colour after drawing these over `BENEATH`, which is at a depth of 0.5. */
  async function over(materials, mesh = front) {
    engine.get(Streams).drawAuto(ground, front, { target });
    for (const one of [materials].flat()) engine.get(Streams).drawAuto(one, mesh, { target });
    engine.step();
    return pixelAt(await surface.read(target), 0, 0);
  }
  const shows = async (materials, mesh?) => (await over(materials, mesh))[0] > 100;
  return { over, shows, back };
}

const blended = (blend) =>
  range(4).map((at) => 255 * Math.min(blend(ABOVE[at], BENEATH[at], at === 3), 1));

it('blends and masks as Direct3D 9 and 10 do', async () => {
  const { over } = await start();
  for (const [material, blend] of [
    [withStates('AlphaBlendEnable = true;'), (s, d) => s + d * 0.75],
    [
      withStates('AlphaBlendEnable = TRUE; SrcBlend = SrcAlpha; DestBlend = INVSRCALPHA;'),
      (s, d) => s * 0.25 + d * 0.75,
    ],
    [withStates('AlphaBlendEnable = 0; SrcBlend = One; DestBlend = One;'), (s) => s],
    [withStates('SrcBlend = D3DBLEND_DESTCOLOR; DestBlend = 1;'), (s, d) => s * d],
    [withStates('SrcBlend = BothInvSrcAlpha;'), (s, d) => s * 0.75 + d * 0.25],
    [withStates('BlendOp = Max; SrcBlend = Zero;'), (s, d) => Math.max(s, d)],
    [
      withStates(
        'SrcBlend = One; DestBlend = One; SeparateAlphaBlendEnable = true; BlendOpAlpha = RevSubtract; DestBlendAlpha = One;',
      ),
      (s, d, isAlpha) => (isAlpha ? d - s : s + d),
    ],
    [
      blendBlock('BlendEnable[0] = TRUE; SrcBlend = SRC_ALPHA; DestBlend = INV_DEST_COLOR;'),
      (s, d, isAlpha) => (isAlpha ? s : s * 0.25 + d * (1 - d)),
    ],
    [blendBlock('BlendEnable[1] = TRUE; DestBlend = ONE;'), (s) => s],
    [withStates('SetBlendState(NULL, float4(0, 0, 0, 0), 0xFFFFFFFF);'), (s) => s],
  ] as const) {
    expectColor(await over(material), blended(blend), 1.5);
  }
  const masked = (...channels) =>
    range(4).map((at) => (channels.includes(at) ? REPLACED : NOTHING)[at]);
  expectColor(await over(withStates('ColorWriteEnable = Red | Alpha;')), masked(0, 3));
  expectColor(await over(blendBlock('RenderTargetWriteMask[0] = 0x06;')), masked(1, 2));
});

it('tests, writes and biases depth', async () => {
  const { shows } = await start();
  const byDepth = async (material) => {
    const seen = [];
    for (const depth of [0.25, 0.5, 0.75]) {
      seen.push(Number(await shows(material.set('Depth', depth))));
    }
    return seen.join('');
  };
  expect(await byDepth(withStates(''))).toBe('110');
  expect(await byDepth(withStates('ZFunc = Greater;'))).toBe('001');
  expect(await byDepth(withStates('ZEnable = false;'))).toBe('111');
  expect(await byDepth(withStates('DepthBias = 0.01;'))).toBe('100');
  expect(await byDepth(depthBlock(''))).toBe('100');
  expect(await byDepth(depthBlock('DepthFunc = NOT_EQUAL;'))).toBe('101');
  expect(await byDepth(depthBlock('DepthEnable = FALSE;'))).toBe('111');

  const hides = async (material) =>
    !(await shows([material.set('Depth', 0.25).set('Color', BENEATH), withStates('')]));
  expect(await hides(withStates('ZEnable = true;'))).toBe(true);
  expect(await hides(withStates('ZWriteEnable = false;'))).toBe(false);
  expect(await hides(depthBlock('DepthWriteMask = ALL;'))).toBe(true);
  expect(await hides(depthBlock('DepthWriteMask = ZERO;'))).toBe(false);
});

it("culls a mesh's back or front, as the state means to", async () => {
  const { shows, back } = await start();
  const sides = async (material) => [await shows(material), await shows(material, back)];
  expect(await sides(withStates('CullMode = CCW;'))).toEqual([true, false]);
  expect(await sides(withStates('CullMode = CW;'))).toEqual([false, true]);
  expect(await sides(withStates('CullMode = None;'))).toEqual([true, true]);
  expect(await sides(rasterBlock(''))).toEqual([true, false]);
  expect(await sides(rasterBlock('CullMode = FRONT;'))).toEqual([false, true]);
});

it('tests alpha', async () => {
  const { shows } = await start();
  const byAlpha = async (states) => {
    const material = withStates(`AlphaRef = 0x80; ${states}`);
    const seen = [];
    for (const alpha of [127, 128, 129]) {
      seen.push(Number(await shows(material.set('Color', [1, 1, 1, alpha / 255]))));
    }
    return seen.join('');
  };
  expect(await byAlpha('AlphaTestEnable = true; AlphaFunc = GreaterEqual;')).toBe('011');
  expect(await byAlpha('AlphaTestEnable = true; AlphaFunc = NotEqual;')).toBe('101');
  expect(await byAlpha('AlphaTestEnable = true; AlphaFunc = Never;')).toBe('000');
  expect(await byAlpha('AlphaFunc = Never;')).toBe('111');
});

it('leaves shaders and states to the next pass', async () => {
  const { over } = await start();
  const material = withPasses(
    `${pass('StateBlock = (Adding);', 'PS(0.2)')}
     pass { PixelShader = compile ps_3_0 PS(0.4); }
     pass { ColorWriteEnable = Alpha; DestBlend = Zero; }`,
    'stateblock Adding = stateblock_state { SrcBlend = One; DestBlend = One; };',
  );
  expectColor(
    await over(material),
    blended((s, d, isAlpha) => (isAlpha ? s * 0.4 : d + s * 0.6)),
    1.5,
  );
});

it('chooses shaders and states by parameters, within state blocks too', async () => {
  const { over } = await start();
  const material = withPasses(
    `pass { VertexShader = compile vs_3_0 VS(); PixelShader = (Shaders[Order[Index]]);
      ZFunc = <Compare>; SetBlendState(Blend, float4(0, 0, 0, 0), 0xFFFFFFFF); }`,
    `int Index, Compare = 4; bool Adds; int Order[] = { 1, 1, 0 };
     PixelShader Shaders[] = { compile ps_3_0 PS(0.5), compile ps_3_0 PS(1 + Index * 0.2) };
     BlendState Blend { BlendEnable[0] = Adds; DestBlend = ONE; DestBlendAlpha = ONE; };`,
  );
  expectColor(await over(material), REPLACED);
  expectColor(
    await over(material.set('Index', 1)),
    blended((s) => s * 1.2),
  );
  expectColor(
    await over(material.set('Index', 2)),
    blended((s) => s * 0.5),
  );
  expectColor(
    await over(material.set('Adds', true)),
    blended((s, d) => s * 0.5 + d),
    1.5,
  );
  expectColor(await over(material.set('Compare', 1)), NOTHING);
  expect(() => material.set('Index', 3)).toThrow(failure('invalid-argument', 'one of 0, 1, 2'));
});

it('warns of what a state cannot follow or do', () => {
  const { warnings } = compileHlsl(`${SHADERS} int Cut = 3, Mode = 1; static const int FIXED = 2;
    sampler S = sampler_state { MinFilter = (Mode); MagFilter = (FIXED); };
    technique Main { ${pass('AlphaRef = (Cut); FogEnable = true; Lighting = false;')} }`);
  expect(warnings.map(({ message }) => message).sort()).toEqual([
    'the state FogEnable is ignored',
    'this state keeps the initial value of "Cut"',
    'this state keeps the initial value of "Mode"',
  ]);
});

it.each([
  ['ZEnabel = true;', 'no render state "ZEnabel"'],
  ['SrcBlend = Purple;', '"Purple" is none of'],
  ['CullMode = 9;', 'CullMode cannot be 9'],
  ['SetBlendState(Missing, 0, 0);', 'no shader or state "Missing"'],
  ['PixelShader = compile vs_2_0 PS();', 'not a profile for this stage'],
])('refuses %s', (states, message) => {
  expect(() => withStates(states)).toThrow(failure('shader-invalid', message));
});

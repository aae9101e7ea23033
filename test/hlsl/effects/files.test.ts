import { compileHlsl, HlslError } from 'mortise/hlsl';
import { expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { FLAT, hlslStage, materialOf, pass, RED, TECHNIQUE } from './support.js';

const SHADERS = `${FLAT} float4 PS() : COLOR { return float4(1, 0, 0, 1); }\n`;
const geometry = (parameter, member = '') => `struct V { float4 p : SV_Position; ${member} };
  [maxvertexcount(1)] void GS(${parameter}, inout PointStream<V> s) { s.Append((V)0); }`;
const WITH_GEOMETRY = pass('GeometryShader = compile gs_4_0 GS();');

const UNSUPPORTED = [
  ['asm', '', pass('PixelShader = asm { ps_1_1 mov r0, v0 };')],
  ['fixed-function', '', 'pass { Lighting = true; ColorOp[0] = Modulate; }'],
  ['fixed-function', '', 'pass { VertexShader = compile vs_1_1 VS(); PixelShader = NULL; }'],
  ['point size', '', pass('PointSpriteEnable = true;')],
  ['point size', '', pass('PointSize = 4;')],
  [
    'point size',
    'void Sized(inout float4 p : POSITION, out float s : PSIZE) { s = 4; }',
    pass('VertexShader = compile vs_2_0 Sized();'),
  ],
  ['wireframe', '', `${pass()} pass { FillMode = Wireframe; }`],
  ['wireframe', 'RasterizerState R { FillMode = WIREFRAME; };', pass('SetRasterizerState(R);')],
  ['layer', geometry('point V v[1]', 'uint layer : SV_RenderTargetArrayIndex;'), WITH_GEOMETRY],
  ['second colour', '', pass('SrcBlend = Src1_Color;')],
  [
    'Texture2DMS',
    'Texture2DMS<float4, 4> T; float4 Many() : COLOR { return T.Load(0, 0); }',
    pass('', 'Many()'),
  ],
];

it.each(UNSUPPORTED)('names %s, and spoils only that technique', (name, globals, passes) => {
  const material = materialOf(`${SHADERS}${globals}\ntechnique Old { ${passes} }\n${TECHNIQUE}`);
  expect(material.technique).toBe('Main');
  expect(material.effect.techniques[0].unsupported).toMatchObject({
    file: 'fx.fx',
    message: expect.stringContaining(name),
  });
  expect(() => (material.technique = 'Old')).toThrow(failure('shader-invalid', name));
});

it('says so when a Direct3D 10 pass is empty', () => {
  const [empty] = compileHlsl('technique10 Empty { pass {} }').techniques;
  expect(empty.unsupported?.message).toBe('this pass sets no shader');
});

it('draws with the technique that is left', async () => {
  const stage = await hlslStage();
  const old = UNSUPPORTED.filter(([name]) => name !== 'layer');
  const source = old.map(([, globals, passes]) => `${globals} technique { ${passes} }`).join('\n');
  expect(await stage.colorOf(materialOf(SHADERS + source + TECHNIQUE))).toEqual(RED);
});

it("places a state's fault through a macro and an include", () => {
  const files = {
    'passes.fxh': `#define BLEND(to) DestBlend = to;\n\ntechnique Main { pass { PixelShader = compile ps_2_0 PS();\n  BLEND(Purple) } }`,
  };
  let error;
  try {
    compileHlsl(`${SHADERS}#include "passes.fxh"`, {
      file: 'main.fx',
      include: (file) => ({ file, source: files[file] }),
    });
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(HlslError);
  expect(error.diagnostics).toMatchObject([{ file: 'passes.fxh', line: 4, column: 9 }]);
  expect(error.message).toMatch(/BLEND\(Purple\)[^]*main\.fx:2:/);
});

const ANNOTATED = `// © é\r\nfloat A < string Name = "Größe"; >;\r\n${SHADERS}${TECHNIQUE}`;

it.each([
  ['Windows-1252', Buffer.from(ANNOTATED, 'latin1')],
  ['UTF-8', Buffer.from(ANNOTATED)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${ANNOTATED}`)],
  ['UTF-16 LE', Buffer.from(`\uFEFF${ANNOTATED}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\uFEFF${ANNOTATED}`, 'utf16le').swap16()],
  ['text with a mark', `\uFEFF${ANNOTATED}`],
])('reads a file or an include in %s', (_, source) => {
  const included = compileHlsl('#include "a.fx"', { include: (file) => ({ file, source }) });
  expect(included.constants[0].annotations).toEqual({ Name: 'Größe' });
  expect(compileHlsl(source)).toEqual(compileHlsl(ANNOTATED));
});

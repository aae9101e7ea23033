import { ShaderMaterial } from 'mortise';
import { hlslEffect } from 'mortise/hlsl';

/** An effect file with those globals, whose one pixel shader has that body. */
export const pixelOnly = (globals: string, body: string, states = '') => `${globals}
float4 PS(float4 color : COLOR0, float2 uv : TEXCOORD0) : COLOR { ${body} }
technique Main { pass P0 { ${states} PixelShader = compile ps_2_0 PS(); } }`;

export const materialOf = (source: string, values = {}) =>
  new ShaderMaterial(hlslEffect({ name: 'fx', source }), values);

/** `Index` chooses red or green. */
export const CHOICES = `int Index = 1;
float4 Flat(uniform float4 color) : COLOR { return color; }
PixelShader Shaders[2] = {
  compile ps_2_0 Flat(float4(1, 0, 0, 1)),
  compile ps_2_0 Flat(float4(0, 1, 0, 1))
};
technique Chosen { pass P0 { PixelShader = (Shaders[Index]); } }`;

export const ASSEMBLY = 'technique Old { pass P0 { PixelShader = asm { ps_1_1 mov r0, v0 }; } }';

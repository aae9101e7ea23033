import { Effects, ShaderMaterial, type ShaderEffect } from 'mortise';
import { compileHlslFill, hlsl, hlslEffect, HlslError } from 'mortise/hlsl';
import { wgsl, wgslEffect } from 'mortise/wgsl';
import { describe, expect, it } from 'vitest';
import { parseSource } from '../../src/hlsl/syntax/parse-source.js';
import { filesOf } from '../hlsl/syntax/support.js';
import { onMock } from '../support/engines.js';
import { expectRefusesEveryCut, expectSurvivesMutation } from '../support/mutation.js';

const TIMEOUT = { timeout: 3_600_000 };

const SYNTAX = String.raw`#include "a.h"
#define JOIN(a, ...) a ## __VA_ARGS__ \
  /* joined */
#define TEXT(a) #a
#if defined(N) && N * 2 > (1 ? 0x2 : 'a') / 1
#pragma pack_matrix(row_major)
#else
#error no
#endif
#line 20 "b.fx"
typedef vector<float, 2> V;
struct S { JOIN(float, 4) p : POSITION; V uv[N]; };
cbuffer B : register(b0) { matrix m : packoffset(c0.x); }
texture t <string s = TEXT(a "b"); int l = __LINE__;>;
sampler s : register(ps, s[1]) = sampler_state { Texture = <t>; };
BlendState b[1] { { BlendEnable[0] = TRUE; } };
[maxvertexcount(1)] void G(point S i[1], inout PointStream<S> o, uniform int n = 1) {
  [unroll] for (int k = 0; k < n; ++k) if (k) o.Append((S)0); else break;
  switch (n) { case 1: do n -= n > 1 ? 1.f : -.5h.x; while (V(1, 2)[0]); default: return; }
}
technique10 T { pass { SetGeometryShader(CompileShader(gs_4_0, G(2))); A = asm { x }; } }`;

const DIRECT3D_9 = `#define SCALE(x) ((x) * 2)
float4x4 Wvp : WORLDVIEWPROJECTION;
float3 Tints[2] <string UIName = "Tints";> = { { 1, 0, 0 }, float3(0, 1, 0) };
int Mode = 1; bool Lit = true; static const float Half = 0.5;
texture Skin; sampler2D Linear = sampler_state { Texture = <Skin>; AddressU = Clamp; };
struct Out { float4 p : POSITION; float2 uv : TEXCOORD0; };
void bend(inout float3 v, out float s, float by = 1) { v.xz += sin(v.y) * by; s = length(v); }
Out V(float4 p : POSITION, float2 uv : TEXCOORD0) {
  Out o = (Out)0; float s; bend(p.xyz, s);
  o.p = mul(p, Wvp); o.uv = SCALE(uv) * s + mul(uv, (float2x2)Wvp).yx;
  return o;
}
float4 P(Out i, uniform int n) : COLOR {
  float4 c = tex2D(Linear, i.uv);
  for (int k = 0; k < n; k++) c.rgb += Lit ? Tints[k] : Half;
  clip(c.a - Half); return saturate(c);
}
PixelShader Shaders[2] = { compile ps_3_0 P(1), compile ps_3_0 P(2) };
technique T { pass A {
  VertexShader = compile vs_3_0 V(); PixelShader = (Shaders[Mode]);
  AlphaBlendEnable = true; SrcBlend = SrcAlpha; CullMode = None; ZFunc = Less; StencilRef = 3;
} }`;

const DIRECT3D_10 = `cbuffer B : register(b0) { matrix M; uint Bits = 0x10u; }
Texture2D<float4> Map; SamplerState S { Filter = MIN_MAG_MIP_LINEAR; };
BlendState Add { BlendEnable[0] = TRUE; DestBlend = ONE; };
DepthStencilState Off { DepthEnable = FALSE; };
struct C { float4 p : SV_Position; nointerpolation float2 uv : TEXCOORD; };
C V(float3 p : POSITION, uint id : SV_VertexID) {
  C o; o.p = mul(float4(p, 1), M); o.uv = float2(id & 1, Bits >> 2); return o;
}
[maxvertexcount(3)] void G(triangle C i[3], inout TriangleStream<C> o) {
  [unroll] for (int k = 0; k < 3; ++k) o.Append(i[k]);
  o.RestartStrip();
}
float4 P(C i) : SV_Target {
  switch (Bits) { case 1: discard; break; default: break; }
  return Map.Sample(S, i.uv) + Map.Load(int3(0, 0, 0));
}
technique10 T { pass {
  SetVertexShader(CompileShader(vs_4_0, V())); SetGeometryShader(CompileShader(gs_4_0, G()));
  SetPixelShader(CompileShader(ps_4_0, P()));
  SetBlendState(Add, float4(0, 0, 0, 0), 0xFFFFFFFF); SetDepthStencilState(Off, 0);
} }`;

const FILL = `float Gain = 2; static float2x2 Turn = { 0, 1, -1, 0 };
float4 ramp(float2 uv : POSITION, float2 size : PSIZE) : COLOR {
  return float4(mul(Turn, uv) * Gain, noise(uv / size), Turn._m01);
}`;

const WGSL = `alias Color = vec4<f32>; const COUNT = 2;
struct Light { @size(16) at: vec3f, @align(16) color: Color }
struct Look { lights: array<Light, COUNT>, turn: mat3x3f, steps: array<vec4i, 2> }
struct Corner { position: vec3f, uv: vec2f }
var<uniform> look: Look; /* a /* nested */ comment */
@group(0) @binding(1) var map: texture_2d<f32>;
var linear: sampler;
var<storage, read> extra: array<f32>;
@id(3) override mapIsSet: bool = false;
override gain = 1.5;
fn grow(corners: array<Corner, 3>, index: u32) { emit(corners[0]); restartStrip(); }
@vertex fn place(@location(0) position: vec3f) -> @builtin(position) vec4f {
  return vec4f(look.turn * position, 1); // The end.
}
@fragment fn paint() -> @location(0) Color {
  let tint = look.lights[0].color * gain;
  return tint * textureSample(map, linear, vec2f(extra[0]));
}`;

const techniques = { plain: {}, grown: { stream: { entry: 'grow', maxVertices: 3 } } };
const passesOf = (effect: ShaderEffect) => new ShaderMaterial(effect).passes.map((one) => one.wgsl);
const includes = filesOf({ 'a.h': '#pragma once\n#define N 2' });

describe('a damaged effect gives a value or a Mortise error', () => {
  it.each<[string, string, (source: Uint8Array) => unknown]>([
    ["HLSL's syntax", SYNTAX, (source) => parseSource(source, includes)],
    ['Direct3D 9', DIRECT3D_9, (source) => passesOf(hlslEffect({ source }))],
    ['Direct3D 10', DIRECT3D_10, (source) => passesOf(hlslEffect({ source }))],
    ['an HLSL fill', FILL, (source) => compileHlslFill(source, { parameters: { Gain: 1 } })],
    [
      'WGSL',
      WGSL,
      (source) =>
        passesOf(wgslEffect({ name: 'a', wgsl: Buffer.from(source).toString(), techniques })),
    ],
  ])('%s', TIMEOUT, async (_, sample, compile) => {
    function read(source: Uint8Array) {
      try {
        return compile(source);
      } catch (error) {
        if (error instanceof HlslError) expect(error.message).toMatch(/^.*:\d+:[1-9]\d*: /);
        throw error;
      }
    }
    await expectSurvivesMutation(Buffer.from(sample), read, { text: true });
  });
});

describe('an effect that is cut before its last declaration ends is refused by name', () => {
  it.each([
    ['a.fx', DIRECT3D_9],
    ['a.wgsl', WGSL],
  ])('%s', TIMEOUT, async (path, sample) => {
    const { engine, host } = await onMock({ modules: [hlsl, wgsl] });
    function read(bytes: Uint8Array) {
      host.files.write(path, bytes);
      return engine.get(Effects).load(path);
    }
    await expectRefusesEveryCut(Buffer.from(sample), read, path);
  });
});

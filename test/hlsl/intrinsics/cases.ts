import { operand, type Case } from '../../support/hlsl-cases.js';

type Numbers = readonly number[];
type Formula = (...numbers: number[]) => number | boolean;

/** WGSL lets the trigonometric functions be out by 2^-11. */
const ROUGHLY = { within: 1e-3 };
const ANY = [-2.5, -0.25, 0, 1.75];
const UNIT = [-1, -0.3, 0, 0.8];
const POSITIVE = [0.01, 1, 2.5, 1000];
const ODD = [Infinity, -Infinity, NaN, 3e38];

const float = (numbers: Numbers) => operand(`float${numbers.length}`, numbers);
const dot = (a: Numbers, b: Numbers) => a.reduce((sum, one, at) => sum + one * b[at], 0);
const saturate = (x: number) => Math.min(Math.max(x, 0), 1);
const bitsOf = (x: number) => new Uint32Array(Float32Array.of(x).buffer)[0];

/** Tries it on a scalar and on a matrix, which goes by the vectors of its rows. */
function each(name: string, formula: Formula, ...lists: Numbers[]): Case {
  const wanted = lists[0].map((_, at) => formula(...lists.map((list) => list[at])));
  const [scalars, matrices] = [
    lists.map((list) => operand('float', [list[0]])),
    lists.map((list) => operand('float2x2', list)),
  ];
  return [
    `show(${name}(${scalars})); show(${name}(${matrices}));`,
    [wanted[0], ...wanted],
    ROUGHLY,
  ];
}

/** The formulae are those of Microsoft's reference. */
export const OF_COMPONENTS: Case[] = [
  each('abs', Math.abs, ANY),
  each('acos', Math.acos, UNIT),
  each('asin', Math.asin, UNIT),
  each('atan', Math.atan, ANY),
  each('atan2', Math.atan2, [1, -1, 2, -0.5], [2, 2, -3, -1]),
  each('atan2', Math.atan2, [0, 0, 1, -1], [-1, 1, 0, 0]),
  each('ceil', Math.ceil, ANY),
  each(
    'clamp',
    (x, low, high) => (x < low ? low : x > high ? high : x),
    ANY,
    [-1, -1, 1, 0],
    [1, 1, 2, 1],
  ),
  each('cos', Math.cos, ANY),
  each('cosh', Math.cosh, ANY),
  each('degrees', (x) => (x / Math.PI) * 180, ANY),
  each('exp', Math.exp, ANY),
  each('exp2', (x) => 2 ** x, ANY),
  each('floor', Math.floor, ANY),
  each('fmod', (x, y) => x - y * Math.trunc(x / y), [5.5, -5.5, 5.5, -5.5], [2, 2, -2, -2]),
  each('frac', (x) => ((x % 1) + 1) % 1, ANY),
  each('isfinite', Number.isFinite, ODD),
  each('isinf', (x) => x === Infinity || x === -Infinity, ODD),
  each('isnan', Number.isNaN, ODD),
  each('ldexp', (x, e) => x * 2 ** e, ANY, [3, -1, 2, 0.5]),
  each('lerp', (x, y, s) => x * (1 - s) + y * s, ANY, POSITIVE, [0.25, -1, 2, 0]),
  each('log', Math.log, POSITIVE),
  each('log10', Math.log10, POSITIVE),
  each('log2', Math.log2, POSITIVE),
  each('mad', (a, b, c) => a * b + c, ANY, UNIT, POSITIVE),
  each('max', Math.max, ANY, UNIT),
  each('min', Math.min, ANY, UNIT),
  each('pow', Math.pow, POSITIVE, ANY),
  each('pow', Math.pow, [0, 0, 1, 2], [2.5, 0, 0, 10]),
  each('radians', (x) => (x / 180) * Math.PI, POSITIVE),
  each('rcp', (x) => 1 / x, POSITIVE),
  each('rsqrt', (x) => x ** -0.5, POSITIVE),
  each('saturate', saturate, [0.5, -1, 2, 1]),
  each('sign', Math.sign, ANY),
  each('sin', Math.sin, ANY),
  each('sinh', Math.sinh, ANY),
  each(
    'smoothstep',
    (a, b, x) => [saturate((x - a) / (b - a))].map((t) => 3 * t ** 2 - 2 * t ** 3)[0],
    [1, 0, 0, 3],
    [3, 1, 1, 1],
    [1.5, -1, 2, 1.5],
  ),
  each('sqrt', Math.sqrt, POSITIVE),
  each('step', (y, x) => x >= y, ANY, UNIT),
  each('tan', Math.tan, UNIT),
  each('tanh', Math.tanh, ANY),
  each('trunc', Math.trunc, ANY),
];

// prettier-ignore
export const OF_KINDS: Case[] = [
  ['show(round(@float4(0.5, 1.5, 2.5, -2.5))); show(round(@float2(-0.6, 7.49)));', [0, 2, 2, -2, -1, 7]],
  ['show(abs(@-3)); show(min(@-3, @2)); show(max(@true, @0)); show(clamp(@9, @0, @5)); show(mad(@2, @3, @4)); show(sign(@-0.5));', [3, -3, 1, 5, 10, -1], { type: 'int' }],
  ['show(max(@4000000000u, @1)); show(abs(@4000000000u));', [4e9, 4e9], { type: 'uint' }],
  ['show(sign(@int2(-9, 0))); show(sign(@uint2(0, 4000000000)));', [-1, 0, 0, 1], { type: 'int2' }],
  ['show(max(@1, @2.5)); show(sqrt(@9)); show(floor(@3) / 2); show(lerp(@0, @3, @0.5)); show(fmod(@7, @4));', [2.5, 3, 1.5, 1.5, 3], { type: 'float' }],
  ['show(lerp(@1, @float3(3, 5, 7), @0.5)); show(step(@0.5, @float3(0, 0.5, 1))); show(max(@float4(1, 5, 1, 5), @float3(2, 2, 2)));', [2, 3, 4, 0, 1, 1, 2, 5, 2], { type: 'float3' }],
  ['show(pow(@-2.0, 2)); show(pow(@float2(-2, 3), 3)); show(pow(@-4.0, @0.5));', [4, -8, 27, 2], ROUGHLY],
  ['show(max(@float(NaN), @1)); show(min(@1, @float(NaN)));', [1, 1]],
  ['float2 s, c; sincos(@float2(0.5, -2), s, c); show(s); show(c);', [...[0.5, -2].map(Math.sin), ...[0.5, -2].map(Math.cos)], ROUGHLY],
  ['float2 v = @0.5; sincos(v.x, v.x, v.y); show(v);', [Math.sin(0.5), Math.cos(0.5)], ROUGHLY],
  ['float2 whole; show(modf(@float2(2.75, -2.75), whole)); show(whole); int i; modf(@3.5, i); show(i);', [0.75, -0.75, 2, -2, 3]],
  ['float x = @2.75; show(modf(x, x)); show(x);', [0.75, 2]],
  ['float3 e; show(frexp(@float3(12, 0.25, 0), e)); show(e);', [0.75, 0.5, 0, 4, -1, 0]],
  ['show(asuint(@float2(1.5, -0.1))); show(asuint(@-1));', [bitsOf(1.5), bitsOf(-0.1), 2 ** 32 - 1]],
  ['show(asint(@-2.0)); show(asint(@4294967295u));', [bitsOf(-2) | 0, -1], { type: 'int' }],
  [`show(asfloat(@${bitsOf(1.5)})); show(asfloat(${operand('uint2x1', [bitsOf(-3), bitsOf(Infinity)])}));`, [1.5, -3, Infinity]],
  ['asuint(asfloat(@0xffc00123u))', 0xffc00123],
  ['countbits(@uint3(0, 11, 4294967295))', [0, 3, 32]],
  ['reversebits(@uint2(1, 6))', [2 ** 31, 0x60000000]],
  ['show(firstbithigh(@uint2(40, 0))); show(firstbithigh(@-9)); show(firstbitlow(@uint2(40, 0)));', [5, 2 ** 32 - 1, 3, 3, 2 ** 32 - 1]],
  [`show(f32tof16(${float([1, -2.5, 65504, 2 ** -24])})); show(f32tof16(@float2(Infinity, 0)));`, [0x3c00, 0xc100, 0x7bff, 1, 0x7c00, 0]],
  ['show(f16tof32(@uint4(0x3c00, 0xffffc100, 0x7bff, 0xfc00))); show(f16tof32(@3) * 16777216);', [1, -2.5, 65504, -Infinity, 3]],
];

const [A, B] = [
  [1, -2, 2],
  [0.6, 0.8, 0],
];
const RAY = [0.6, -0.8];

// prettier-ignore
export const OF_VECTORS: Case[] = [
  ['bool4(all(@float3(1, -1, 0.5)), all(@int2(1, 0)), all(@2), all(@float2x2(1, 1, 1, 0)))', [1, 0, 1, 0]],
  ['bool4(any(@float3(0, 0, 0.5)), any(@int2(0, 0)), any(@false), any(@int2x1(0, 3)))', [1, 0, 0, 1]],
  [`show(dot(${float(A)}, ${float(B)})); show(dot(${float(A)}, @2)); show(dot(@2.0, @3)); show(dot(${float(A)}, @float2(1, 1)));`, [dot(A, B), 2, 6, -1], { type: 'float' }],
  ['show(dot(@int2(2, -3), @int2(4, 5))); show(dot(@bool2(1, 1), @bool2(1, 1)));', [-7, 2], { type: 'int' }],
  [`show(length(${float(A)})); show(length(@-2)); show(distance(${float(A)}, @float3(4, 2, 2))); show(distance(@1, @4));`, [3, 2, 5, 3], { type: 'float' }],
  [`show(normalize(${float(A)})); show(normalize(@-3.0));`, [1 / 3, -2 / 3, 2 / 3, -1], ROUGHLY],
  ['show(cross(@float3(1, 2, 3), @float3(4, 5, 7))); show(cross(@float4(1, 0, 0, 9), @int3(0, 1, 0)));', [-1, 5, -3, 0, 0, 1]],
  [`show(reflect(${float(A)}, ${float(B)})); show(reflect(@2.0, @1.0));`, [...A.map((one, at) => one - 2 * B[at] * dot(A, B)), -2]],
  // By Snell's law the sine is scaled, and a ray that cannot get out gives zero.
  [`show(refract(${float(RAY)}, @float2(0, 1), @0.5)); show(refract(${float(RAY)}, @float2(0, 1), @2)); show(refract(@-1.0, @1.0, @0.5));`, [0.3, -Math.sqrt(1 - 0.3 ** 2), 0, 0, -1]],
  [`show(faceforward(@float2(1, 2), ${float(RAY)}, @float2(0, 1))); show(faceforward(@float2(1, 2), ${float(RAY)}, @float2(1, 0)));`, [1, 2, -1, -2]],
  ['show(lit(@0.5, @0.5, @3)); show(lit(@-0.5, @0.5, @3)); show(lit(@0.5, @-0.5, @3)); show(lit(@1, @0, @8));', [1, 0.5, 0.125, 1, 1, 0, 0, 1, 1, 0.5, 0, 1, 1, 1, 0, 1], ROUGHLY],
  ['dst(@float4(1, 2, 3, 4), @float4(5, 6, 7, 8))', [1, 12, 3, 8]],
  ['D3DCOLORtoUBYTE4(@float4(10, 20, 255, 0) / 255)', [255, 20, 10, 0], { type: 'int4' }],
  ['mul(@float2(1, 2), @float2x3(1, 2, 3, 4, 5, 6))', [9, 12, 15]],
  ['transpose(@float2x3(1, 2, 3, 4, 5, 6))', [1, 4, 2, 5, 3, 6], { type: 'float3x2' }],
  ['show(transpose(@int2x2(1, 2, 3, 4))); show(transpose(@bool1x2(1, 0))[1]);', [1, 3, 2, 4, 0]],
  ['show(determinant(@float1x1(3))); show(determinant(@int2x2(1, 2, 3, 4))); show(determinant(@float2x3(1, 2, 9, 3, 4, 9)));', [3, -2, -2]],
  ['determinant(@float3x3(2, 0, 1, 1, 3, 2, 1, 1, 4))', 18],
  ['determinant(@float4x4(0, 2, 9, 9, 3, 0, 9, 9, 0, 0, 1, 2, 0, 0, 3, 4))', 12],
  // Perlin's noise is 0 on its lattice, continuous, and varies within ±1 between.
  [`float low = 0, high = 0, jump = 0;
    for (float t = 0; t < @20; t += 0.13) {
      float3 p = t * float3(1, 0.7, -0.3);
      float n = noise(p);
      low = min(low, n); high = max(high, n); jump = max(jump, abs(noise(p + 0.001) - n));
    }
    show(noise(@float2(3, -4))); show(bool3(low < -0.2 && low >= -1, high > 0.2 && high <= 1, jump < 0.01));`, [0, 1, 1, 1]],
];

const SLOPE = 'float2 v = Pixel.x * @float2(2, -3) + Pixel.y * @float2(5, -7);';

// prettier-ignore
export const OF_PIXELS: Case[] = [
  [`${SLOPE} show(ddx(v)); show(ddy(v)); show(fwidth(v));`, [2, -3, 5, -7, 7, 10]],
  [`${SLOPE} show(ddx_coarse(v)); show(ddy_coarse(v)); show(ddx_fine(v.x)); show(ddy_fine(v.y));`, [2, -3, 5, -7, 2, -7]],
  [`${SLOPE} show(ddx(float2x2(v, -v))); show(ddy((int)v.x)); show(ddx(@3.0));`, [2, -3, -2, 3, 5, 0]],
  // Every case lies in a switch on the pixel's place. These branch further, and leave early.
  [`${SLOPE} if (Pixel.x >= 1000) return; for (int i = 0; i <= Pixel.x / 1000; i++) if (Pixel.x < 4) show(ddx(v.x)); else show(0.0);`, 2],
  ['clip(@float3(1, 0, 2)); clip(@0); clip(@float2x2(1, 2, 3, 4)); show(1);', 1],
  ['show(1); clip(@-0.001);', []],
  ['show(1); clip(@int3(1, -1, 2));', []],
  ['show(1); clip(@float2x2(1, 2, 3, -4));', []],
];

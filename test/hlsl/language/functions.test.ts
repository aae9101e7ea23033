import { describeCases } from '../../support/hlsl-cases.js';
import { sharedDevice } from '../../support/hlsl-device.js';

const device = sharedDevice();

// prettier-ignore
describeCases(device, 'overloads', [
  ['int4(kind(@true), kind(@1), kind(@1u), kind(@1.0))', [1, 2, 3, 4]],
  ['half h = @1; show(precision(h)); show(precision((float)h)); show(precision(@1));', [1, 2, 2]],
  ['int4(size(@1), size(@int2(1, 1)), size(@float3(1, 1, 1)), size(@float2x2(1, 1, 1, 1)))', [1, 2, 3, 22]],
  // To convert is better than to cut down, and to spread is better than to convert.
  ['show(cut(@int4(1, 2, 3, 4))); show(spread(@1.0)); show(whole(@1u));', [4, 2, 1]],
  ['show(arity(@1)); show(arity(@1, @2)); show(arity());', [1, 2, 0]],
  ['A a = { @1 }; B b = { @1 }; float c[2] = { 0, 0 }, d[3] = { 0, 0, 0 }; show(int4(of(a), of(b), of(c), of(d)));', [1, 2, 3, 4]],
  ['show(early(@1)); show(late(@1));', [1, 2]],
  ['show(max(@1.0, @2.0)); show(max(@1.0, @2.0, @5.0)); show(before(@1.0)); show(abs(@-3.0));', [3, 3, 5, 1, 103]],
  ['profiled()', 3],
], {
  globals: `int kind(bool x) { return 1; } int kind(int x) { return 2; } int kind(uint x) { return 3; } int kind(float x) { return 4; }
    int precision(half x) { return 1; } int precision(float x) { return 2; }
    int size(float x) { return 1; } int size(float2 x) { return 2; } int size(float3 x) { return 3; } int size(float2x2 x) { return 22; }
    int cut(int2 x) { return 2; } int cut(float4 x) { return 4; }
    int spread(int x) { return 1; } int spread(float2 x) { return 2; }
    int whole(int x) { return 1; } int whole(float x) { return 2; }
    int arity(void) { return 0; } int arity(float a) { return 1; } int arity(float a, float b) { return 2; }
    typedef struct { float x; } A; typedef struct { float x; } B;
    int of(A x) { return 1; } int of(B x) { return 2; } int of(float x[2]) { return 3; } int of(float x[3]) { return 4; }
    int late(float x) { return 1; } int early(int x) { return late(x); } int late(int x) { return 2; }
    float before(float x) { return max(x, 0.5); }
    float max(float a, float b, float c) { return max(a, max(b, c)); }
    float2 max(float2 a, float2 b) { return a + b; }
    float abs(float x) { return abs(x) + 100; }
    int profiled() { return 1; } ps int profiled() { return 2; } ps_3_0 int profiled() { return 3; } vs int profiled() { return 4; }`,
});

// prettier-ignore
describeCases(device, 'parameters', [
  ['show(ahead(@2)); show(scaled(@2)); show(scaled(@2, @3)); show(scaled(@2, @3, @float2(1, 0)));', [21, 20.5, 21, 6.5, 7, 7, 6]],
  ['float x = @1; show(changed(x)); show(x);', [3, 1]],
  ['float a[2] = { @1, @2 }; show(emptied(a)); show(a[0]);', [2, 1]],
  ['float a = @1, b = @2; swap(a, b); show(a); show(b);', [2, 1]],
  ['float3 v = @float3(1, 2, 3); swap(v.x, v[@2]); show(v); twice(v.zy); show(v);', [3, 2, 1, 3, 4, 2]],
  ['float2x2 m = @float2x2(1, 2, 3, 4); twice(m[@1]); twice(m._11_22); show(m);', [2, 2, 6, 16]],
  ['int2 v = @int2(1, 2); halve(v.x); halve(v.y); twice(v); show(v);', [0, 2]],
  ['int i; float2 v; bool b; give(i); give(v); give(b); show(i); show(v); show(b);', [2, 2.5, 2.5, 1]],
  ['float4 v = @1; twice((float2)v); show(v);', [2, 2, 1, 1]],
  // Each is a copy, so the second does not see the first change.
  ['float x = @1; show(apart(x, x)); show(x);', [1, 5]],
  ['Shared = @1; show(unseen(Shared)); show(Shared);', [1, 2]],
  ['float a[2] = { @0, @0 }; int i = @0; both(i, a[i]); show(a[0]); show(a[1]);', [7, 0]],
  ['float x = @1; show(x + counted(x) + x);', 1 + 10 + 2],
  ['Pair p; float a[2]; fill(p, a, @3); show(p.x); show(p.y); show(a[1]);', [3, 3, 4, 5]],
  ['float x = @0; leave(x, @true); show(x); leave(x, @false); show(x);', [1, 2]],
  ['float2 v = @1; onwards(v); show(v);', [4, 4]],
  ['show(made(@2).y.x); show(listed(@2)[@1]);', [4, 3]],
], {
  globals: `struct Pair { float x; float2 y; }; static float Shared;
    float defined(float, float by = 10); float undefined(); float unused() { return undefined(); }
    float ahead(float x) { return defined(x) + 1; }
    float defined(float x, float by) { return x * by; }
    static const float Ten = 10;
    inline float2 scaled(const float x, uniform float by = Ten, in float2 plus = { 0.5, 1 }) { return x * by + plus; }
    float changed(float x) { x += 2; return x; }
    float emptied(float a[2]) { a[0] = 0; return a[0] + a[1]; }
    void swap(inout float a, in out float b) { float t = a; a = b; b = t; }
    void twice(inout float2 v) { v *= 2; }
    void halve(inout float x) { x /= 2; }
    void give(out float x) { x = 2.5; }
    float apart(inout float a, float b) { a = 5; return b; }
    float unseen(inout float x) { x++; return Shared; }
    void both(out int i, out float x) { i = 1; x = 7; }
    float counted(inout float x) { x++; return 10; }
    void fill(out Pair p, out float a[2], float x) { p.x = x; p.y.xy = float2(x, x + 1); a[0] = 0; a[1] = x + 2; }
    void leave(out float x, bool early) { x = 1; if (early) return; x = 2; }
    void onwards(inout float2 v) { twice(v); return twice(v.yx); }
    Pair made(float x) { Pair p = { x, x * 2, 0 }; return p; }
    typedef float List[2]; List listed(float x) { List l = { x, x + 1 }; return l; }`,
});

const RESERVED =
  `fn let var loop alias override array f32 i32 vec4f mat4x4f ptr select mix fract dpdx bitcast
  self target filter common ref type mod set get new final smooth active enable diagnostic continuing
  Varyings camera sourceTexel cover hlslRegisters hlslNoise main t0 t1 _ __x x_ x_1 x u_ __proto__ constructor`.split(
    /\s+/,
  );
const sum = (name: (word: string) => string) => RESERVED.map(name).join(' + ');
const total = RESERVED.length;

// prettier-ignore
describeCases(device, 'names that WGSL or the shader library has', [
  [`${RESERVED.map((word) => `float ${word} = @1;`).join(' ')} show(${sum(String)} + frac(x) + (x > 0 ? lerp(x, x, x) : 0));`, total + 1],
  [`Members m = (Members)@1; show(${sum((word) => `m.${word}`)});`, total],
  [`show(given(${RESERVED.map(() => '@1')}));`, total * 2],
  [RESERVED.map((word) => `{ struct ${word} { float a; }; ${word} s = { @1 }; Sum += s.a; }`).join(' ') + ' show(Sum);', total],
], {
  globals: `static float Sum; struct Members { float ${RESERVED}; };
    float given(${RESERVED.map((word) => `float ${word}`)}) { return ${sum((word) => `++${word}`)}; }`,
});

describeCases(device, 'such names for functions', [[sum((word) => `${word}(@1)`), total]], {
  globals: RESERVED.map((word) => `float ${word}(float a) { return a; }`).join('\n'),
});

describeCases(device, 'such names for globals', [[`${sum(String)} + @1`, total + 1]], {
  globals: RESERVED.map((word, at) => `${at % 2 ? 'static' : ''} float ${word} = 1;`).join('\n'),
});

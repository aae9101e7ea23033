import { describeCases } from '../../support/hlsl-cases.js';
import { sharedDevice } from '../../support/hlsl-device.js';
import { count } from './support.js';

const device = sharedDevice();

// prettier-ignore
describeCases(device, 'variables', [
  ['float a[] = { @1, @2, @3 }, b = a[2]; float2 c[] = { @1, @2, @int2(3, 4) }; show(b); show(c[@1]);', [3, 3, 4]],
  ['int a[2][3] = { { @1, @2, @3 }, { @4, @5, @6 } }; a[@0][@1] = 9; int row[3] = a[@0]; show(int2(row[1], a[@1][@2]));', [9, 6]],
  ['float3x2 m = { { @1, @2 }, @float3(3, 4, 5), @6 }; float x = { @7 }; show(m); show(x);', count(7)],
  ['Outer o = { @1, @2, @3, @4, @5, @6, @true }; show(o.items[@1].v); show(o.flag);', [5, 6, 1]],
  ['Inner i = { @1, @float2(2, 3) }; Outer o = { i, i, @0 }, p = o; p.items[@1].v.y = 9; show(o.items[1].v); show(p.items[1].v);', [2, 3, 2, 9]],
  ['struct Local { int a; } l = { @2 }; typedef Local Two[2]; Two t = { l, @3 }; show(t[0].a * t[1].a);', 6],
  ['Color c = @float4(1, 2, 3, 4); Colors cs = { c, c * 2 }; show((Color)cs[@1].x); show(Color(@1, 2, 3));', [2, 2, 2, 1, 2, 3]],
  ['const int n = Size + 1; float a[n * 2]; a[n * 2 - 1] = @4; show(a[7]);', 4],
  ['const float a[2] = { @1, @2 }; const Inner i = { @3, 4, 5 }; show(a[@1] + i.k);', 5],
  ['show(Table[@2]); show(Lamps[@1].v); show(Turn[@1]); show(Derived);', [30, 5, 6, 3, 4, 62]],
  ['Square._11_21 = @float2(7, 8); show(Square); show(Table.Length);', [7, 2, 8, 4, 3]],
  ['Changing += @2; show(Changing); show(Zero);', [7, 0, 0]],
  ['Tint.yx += @float2(1, 2); Weights[@1] = 5; show(tint()); show(Weights[0] + Weights[1]);', [3, 3, 6]],
  ['show(Stored[@1].items[@0].v); show(Stored[@0].flag); Outer o = Stored[@1]; show(o.items[1].k);', [8, 9, 1, 10]],
  ['show(counter(@10)); show(counter(@20)); show(counter(@30));', [11, 12, 13]],
  ['for (int i = 0; i < @3; i++) { static int n; n += 2; static const float a[] = { 1, 2, 4 }; show(n * a[i]); }', [2, 8, 24]],
  ['float x = @1; { float x = @2; { float y = x; float x = y + 1; show(x); } show(x); } show(x);', [3, 2, 1]],
  ['float Size = @9, length = length(@float2(3, 4)); show(Size + length);', 14],
], {
  globals: `struct Inner { int k; float2 v; }; struct Outer { Inner items[2]; bool flag; };
    typedef float3 Color; typedef Color Colors[2];
    static const int Size = 3;
    static const float Table[Size] = { @10, @20, @30 };
    static const Inner Lamps[] = { 1, 2, 3, 4, 5, 6 };
    static const float2x2 Turn = @float2x2(1, 2, 3, 4);
    float doubled(float x) { return x * 2; }
    static float Base = Table[2] + @1; static float Derived = doubled(Base);
    static float Changing = @5; static float2 Zero;
    float2 Tint = { 1, 2 }; float Weights[2] = { 1, 2 };
    float2x2 Square = { 1, 2, 3, 4 };
    float2 tint() { return Tint; }
    Outer Stored[2] = { 1, 2, 3, 4, 5, 6, true, 7, 8, 9, 10, 11, 12, false };
    int counter(int first) { static int n = first; return ++n; }`,
});

const chain = (test: (at: number) => string) =>
  `${count(140)
    .map((at) => `if (${test(at)}) r = ${at * 2};`)
    .join(' else ')} else r = -1;`;

// prettier-ignore
describeCases(device, 'control flow', [
  ['if (@0.5) show(1); else show(2); if (@0) show(3); else if (@0u) show(4); else show(5);', [1, 5]],
  ['if (@true) if (@false) show(1); else show(2);', 2],
  ['int i = @0; if (i++ == 1) show(1); else if (i++ == 1) show(2); else if (i++) show(3); show(i);', [2, 2]],
  ['int s = 0; for (int i = @0; i < @5; i++) { if (i == 1) continue; if (i == 4) break; s += i; } show(s); show(i);', [5, 4]],
  ['int s = 0; for (int i = 0; i < @2; i++) s++; for (int i = 5; i > @2; i--) s += 10; float i = 0.5; show(s + i);', 32.5],
  ['int s = 0; for (int i = 0, j = @5; i < j; i++, j--) s += j; show(s);', 12],
  ['int i = @0; for (;;) if (++i > 3) break; show(i); for (; i < @6;) i++; show(i);', [4, 6]],
  ['float s = 0; [unroll] for (float x = 0; x < @1; x += 0.25) [loop] for (int j = 0; j < 3; j++) { if (j == 2) break; s += x; } show(s);', 3],
  ['int s = 0; for (int i = 0; i < @3; i++) { int fresh = 1; fresh += i; s += fresh; } show(s);', 6],
  ['int i = @3, n = 0; while (i--) { if (i == 1) continue; n++; } show(i); show(n);', [-1, 2]],
  ['int i = @5; do i++; while (i < 3); show(i); do { if (i < 8) continue; break; } while (++i < 20); show(i);', [6, 8]],
  ['int i = @0; do { i++; break; i++; } while (true); for (;; i++) break; show(i);', 1],
  ['for (int i = @0; i < 6; i++) show(chosen(i));', [10, 11, 11, -1, 14, -1]],
  ['for (int i = @0; i < 5; i++) show(fallen(i));', [111, 110, 100, 11000, 10000]],
  ['int s = 0; for (int i = 0; i < @4; i++) { switch (i) { case 0: continue; case 1: s += 10; case 2: if (i == 1) continue; break; } s++; } show(s);', 12],
  ['switch (@4294967295u) { case 4294967295u: show(1); break; case 1 + 1: show(2); break; } switch (@1) {}', 1],
  ['switch (@1) { case 1: { switch (@2) { case 2: show(1); break; } show(2); break; } default: show(3); break; }', [1, 2]],
  ['for (int i = @0; i < 2; i++) switch (i) { case 0: float y = 1; show(y); break; case 1: y = 2; const float z = y + i; show(z); }', [1, 3]],
  ['show(found(@3)); show(found(@9)); show(forever(@2)); show(either(@true));', [3, -1, 128, 1]],
  ['show(1); if (@true) return; show(2);', 1],
  ['show(1); if (@true) discard;', []],
  ['show(1); if (@false) discard; ;;', 1],
], {
  globals: `int chosen(int i) { switch (i) { case 0: return 10; case 1: case 2: return 11; default: return -1; case 4: return 14; } }
    int fallen(int i) { int r = 0; switch (i) { case 0: r += 1; case 1: r += 10; case 2: r += 100; break; default: r += 1000; case 4: r += 10000; } return r; }
    int found(int x) { for (int i = 0; i < 5; i++) if (i == x) return i; return -1; }
    int forever(int x) { while (true) { x *= 2; if (x > 100) return x; } }
    int either(bool b) { [branch] if (b) return 1; else return 2; return 3; }`,
});

// prettier-ignore
describeCases(device, 'what is longer or deeper than WGSL allows', [
  [`int r, x = @139; ${chain((at) => `x <= ${at}`)} show(r);`, 278],
  [`float x = @1; show(${Array(280).fill('x').join(' + ')});`, 280],
  [`float x = @1; show(${'-('.repeat(130)}x${')'.repeat(130)});`, 1],
  [`float x = @1; ${'{'.repeat(200)} show(x); ${'}'.repeat(200)}`, 1],
  [`float x = @1; show(${'pow('.repeat(40)}x${', 4)'.repeat(40)});`, 1],
]);

import { INTRINSICS } from '../../../src/hlsl/intrinsics/intrinsics.js';
import { TECHNIQUE } from '../../support/hlsl-device.js';

const words = (text: string) => text.trim().split(/\s+/);

const TYPES =
  words(`float float float2 float3 float4 int int2 int4 uint uint3 bool bool2 half3 float1
  float1x1 float2x2 float3x3 float2x3 float1x3 float3x1 int2x2 bool2x1 uint1x2 S Nest List Empty`);
const LITERALS =
  words(`0 1 2 -1 3 31 32 200 0u 7u 4294967295u 2147483647 -2147483648 0.0 -0.0 0.5 -1.5
  3e38 1e-45 1e39 1.#QNAN true false float2(0,3e38) int3(0,1,-1) float2x2(3e38,0,1,3e38) K K[1] KS`);
const VARIABLES = words(
  `f f v v i i u b m n w s.a s.b a[i] a[1] nest.s[i].b U UI UM UA[i] US.b G m[i] w[i]`,
);
const WHOLES = words('s a nest e US UA K KS Image');
const MEMBERS = words('x x x xx xy yx zyx xxxx rg _11 _m00_m11 _21_11 a b s');
const OPERATORS = words('+ - * / % + * / << >> & | ^ && || < > <= == != ,');
const ASSIGNMENTS = words('= = = += -= *= /= %= <<= |=');
const NAMES = [...INTRINSICS.keys()].filter((name) => !/^(tex|Get|abort|errorf|printf)/.test(name));
const COUNTS = [
  [3, /^(clamp|lerp|mad|smoothstep|refract|faceforward|lit|sincos)$/],
  [2, /^(atan2|cross|distance|dot|dst|fmod|frexp|ldexp|max|min|modf|mul|pow|reflect|step)$/],
] as const;

const GLOBALS = `struct S { int a; float2 b; }; struct Empty {}; struct Nest { S s[2]; Empty e; bool2x1 c; };
typedef float List[3];
float4 U; int UI; float3x3 UM; float UA[3]; S US; sampler Image;
static float2 G = U.xy; static const List K = { 0, 1, 3e38 }; static const S KS = { 0, 1, 2 };
float2 both(inout float2 p, out int q, float r = 1) { q = G.x++; return p *= r; }
S pass(S p) { p.a++; return p; }
void act(out float3 p) { p = 1; }`;

const LOCALS = `float f = U.x; float3 v = U.xyz; int i = UI; uint u = UI; bool b = f; float3x3 m = UM;
int2x2 n = i; float3x1 w = v; S s = US; List a = UA; Nest nest = (Nest)0; Empty e;`;

/** Programs that are HLSL more often than not, and make no sense. */
export class RandomPrograms {
  constructor(private state: number) {}

  statement(depth = 2): string {
    const [e, s] = [() => this.#expression(this.#below(3)), () => this.statement(depth - 1)];
    const name = () => `x${this.#below(1e4)}`;
    const jump = () => this.#pick(['break;', 'continue;', 'return 1;', 'discard;', '', '']);
    const simple = [
      () => `sum += (float)${this.#expression(3)};`,
      () => `sum += (float)${this.#expression(2)};`,
      () => `${this.#target()} ${this.#pick(ASSIGNMENTS)} ${e()};`,
      (x = name(), type = this.#pick(TYPES)) =>
        `${this.#pick(['', 'const', 'static', 'static const'])} ${type} ${x} = (${type})${e()}; sum += (float)${x};`,
      (x = name()) =>
        `${this.#pick(['', 'const', 'static const'])} float ${x}[] = { ${e()}, ${e()} }; sum += ${x}[${e()}];`,
    ];
    const compound = [
      () => `if (${e()}) { ${s()} } else if (${e()}) { ${s()} return ${e()}; } else { ${s()} }`,
      () => `for (int j = ${e()}; ${e()}; ${e()}) { ${s()} ${jump()} }`,
      () => `while (${e()}) { if (${e()}) { ${jump()} } ${s()} }`,
      () => `do { ${s()} ${jump()} } while (${e()});`,
      () =>
        `for (;;) { switch (${e()}) { case 0: ${s()} ${jump()} default: ${jump()} case 1: float k = 1; ${jump()} case 2: sum += k; } ${jump()} }`,
      () => `switch (${e()}) { case 1: return 0; default: ${s()} return 1; }`,
    ];
    return this.#pick(depth > 0 && this.#below(3) === 0 ? compound : simple)();
  }

  /** Drops, repeats or replaces one token. */
  mutated(source: string): string {
    const tokens = source.match(/[\w.#]+|\S[=<>&|+]?/g) ?? [];
    const at = this.#below(tokens.length);
    const other = this.#pick([
      this.#pick(tokens),
      this.#pick([...TYPES, ...WHOLES, ...LITERALS, 'void', 'static', 'const', 'out']),
    ]);
    return tokens.toSpliced(at, this.#below(2), ...(this.#below(4) ? [other] : [])).join(' ');
  }

  #target(): string {
    const variable = this.#pick(this.#below(8) ? VARIABLES : WHOLES);
    return this.#pick([variable, variable, `${variable}.${this.#pick(MEMBERS)}`, `${variable}[i]`]);
  }

  #expression(depth: number): string {
    if (depth <= 0) {
      return `(${this.#pick(this.#below(25) ? this.#pick([LITERALS, VARIABLES]) : WHOLES)})`;
    }
    const e = () => this.#expression(depth - 1 - this.#below(2));
    const intrinsic = () => {
      const name = this.#pick(NAMES);
      const length = COUNTS.find(([, pattern]) => pattern.test(name))?.[0] ?? 1;
      return `${name}(${Array.from({ length }, e)})`;
    };
    const binary = () => `(${e()} ${this.#pick(OPERATORS)} ${e()})`;
    return this.#pick([
      ...[intrinsic, intrinsic, intrinsic, intrinsic, binary, binary, binary],
      () => `(${this.#pick(words('- + ! ~'))}${e()})`,
      () => `(${e()} ? ${e()} : ${e()})`,
      () => `((${this.#pick(TYPES)})${e()})`,
      () => `${this.#pick(words('float2 int4 float2x2 bool2 float1x2'))}(${e()}, ${e()})`,
      () => `${e()}.${this.#pick(MEMBERS)}`,
      () => `${this.#pick(words('v m n w a K UA UM v.zx'))}[${e()}]`,
      () => `mul(${e()}, (${this.#pick(TYPES)})${e()})`,
      () => `(${this.#target()} ${this.#pick(ASSIGNMENTS)} ${e()})`,
      () => `(${this.#target()}++)`,
      () =>
        this.#pick([
          `both(${this.#target()}, ${this.#target()})`,
          `pass((S)${e()})`,
          `(act(${this.#target()}), 1)`,
        ]),
    ])();
  }

  #pick<Item>(items: readonly Item[]): Item {
    return items[this.#below(items.length)];
  }

  #below(limit: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }
}

/** An effect that runs each list of statements in a function of its own. */
export function programOf(bodies: readonly string[]): string {
  const functions = bodies.map(
    (body, at) => `float run${at}(float sum) { ${LOCALS}\n${body}\nreturn sum; }`,
  );
  return `${GLOBALS}\n${functions.join('\n')}
float4 Main() : COLOR { float sum = 0; ${bodies.map((_, at) => `sum += run${at}(sum);`).join(' ')} return sum; }
${TECHNIQUE}`;
}

import { resolveLimits, type FileLimits } from '../../errors/file-limits.js';
import { invalidArgument, unknownName } from '../../errors/mortise-error.js';
import type { ParameterValue, ShaderEffect } from '../../interfaces/shader-effect.js';
import { blank, declarationsOf, type Declaration } from '../linking/declarations.js';
import { faultAt, shaderError } from '../linking/shader-error.js';
import { materialBinding } from '../material-group.js';
import { ShaderMaterial } from '../shader-material.js';
import { reflectCode } from './reflect-code.js';
import { reflectLayout, type Fail } from './reflect-layout.js';
import { reflectTechniques, type PassOptions } from './reflect-techniques.js';
import { separatePasses } from './separate-passes.js';

/** The options of `wgslEffect`. */
export interface WgslEffectOptions {
  readonly name: string;
  readonly wgsl: string;
  /** What errors call the code: `name.wgsl`, if left out. */
  readonly file?: string;
  /** Each is a pass or a list of them. If left out, one pass with the code's only entry points. */
  readonly techniques?: Readonly<Record<string, PassOptions | readonly PassOptions[]>>;
  /** What each new material starts with. */
  readonly defaults?: Readonly<Record<string, ParameterValue>>;
  /** Of these, `nesting` and `macroTokens` apply. The second bounds what types expand to. */
  readonly limits?: FileLimits;
}

const OPTIONS = ['name', 'wgsl', 'file', 'techniques', 'defaults', 'limits'];

/**
 * Makes an effect from WGSL, finding its parameters by reflection. Mortise numbers the bindings,
 * so `@group` and `@binding` may be left out.
 *
 * @example
 * const tinted = wgslEffect({
 *   name: 'tinted',
 *   wgsl: `var<uniform> tint: vec4f;
 *     @fragment fn main(in: Varyings) -> @location(0) vec4f { return sourceColor(in) * tint; }`,
 * });
 */
export function wgslEffect(options: WgslEffectOptions): ShaderEffect {
  if (typeof options !== 'object') {
    throw invalidArgument('The argument of wgslEffect', '{ name, wgsl }', typeof options);
  }
  const stray = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (stray) throw unknownName('option of wgslEffect', stray, OPTIONS);
  const { name, wgsl, file = `${name}.wgsl`, techniques = { default: {} } } = options;
  if (typeof name !== 'string') throw invalidArgument("An effect's name", 'a string', name);
  if (typeof wgsl !== 'string') throw invalidArgument(`The wgsl of "${name}"`, 'a string', wgsl);
  // One kind of line end, so that the reflector and the compiler count lines alike.
  const text = wgsl.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const source = { file, text };
  const declarations = declarationsOf(text);
  const written = { name, source, wgsl: text };
  const failAt = (place: number | Declaration | undefined, problem: string): never => {
    throw shaderError(written, [faultAt(written, place, problem)]);
  };
  const firsts = new Map(declarations.toReversed().map((one) => [one.name, one]));
  const fail: Fail = (culprit, problem) => failAt(firsts.get(culprit), problem);

  const reflection = reflectCode(text, resolveLimits(options.limits), failAt);
  const repeat = declarations.find((one) => one !== firsts.get(one.name));
  if (repeat) failAt(repeat, `"${repeat.name}" is declared twice`);
  const { bindings, ...layout } = reflectLayout(reflection, fail);
  const { entry } = reflection;
  const code = { name, source, wgsl: withBindings(text, declarations, bindings) };
  const { parameters } = layout;
  const reflected = reflectTechniques(techniques, {
    ...code,
    declarations,
    entry,
    parameters,
    fail,
  });
  const effect = {
    ...layout,
    ...code,
    defaults: { ...variantDefaults(declarations), ...options.defaults },
    techniques: separatePasses(reflected, code, declarations),
  };
  // Making a material checks the defaults.
  return new ShaderMaterial(effect).effect;
}

/** Puts each variable in the material's group, without moving any line. */
function withBindings(
  text: string,
  declarations: readonly Declaration[],
  bindings: readonly string[],
): string {
  return declarations.reduceRight((code, { name, start, text: declaration }) => {
    const binding = bindings.indexOf(name);
    if (binding < 0) return code;
    const bound = declaration
      .replace(/@\s*(group|binding)\s*\([^)]*\)/g, blank)
      .replace(/\bvar\b/, `${materialBinding(binding)} var`);
    return code.slice(0, start) + bound + code.slice(start + declaration.length);
  }, text);
}

/** An override with no initial value starts at 0. One given by an expression is left to it. */
function variantDefaults(declarations: readonly Declaration[]): Record<string, boolean | number> {
  const entries = declarations
    .filter(({ keyword }) => keyword === 'override')
    .flatMap(({ name, text }): [string, boolean | number][] => {
      const initial = /=\s*([^;]*?)\s*;/.exec(text)?.[1] ?? (/:\s*bool/.test(text) ? 'false' : '0');
      if (/^(true|false)$/.test(initial)) return [[name, initial === 'true']];
      return /^-?[\d.]+[fiu]?$/.test(initial) ? [[name, parseFloat(initial)]] : [];
    });
  return Object.fromEntries(entries);
}

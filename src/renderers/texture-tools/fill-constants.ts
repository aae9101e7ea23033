import { invalidArgument, unknownName } from '../../errors/mortise-error.js';
import type { FillParameters } from '../../interfaces/texture-tools.js';

const TYPES: Partial<Record<number, string>> = {
  1: 'f32',
  2: 'vec2f',
  3: 'vec3f',
  4: 'vec4f',
  16: 'mat4x4f',
};
const WGSL_NAME = /^(?!__|_$)[\p{XID_Start}_]\p{XID_Continue}*$/u;

/** A fill's parameters as a uniform struct, whose layout follows from their first values. */
export class FillConstants {
  readonly values: Float32Array<ArrayBuffer>;
  /** The declaration of `parameters`, if there are some. */
  readonly wgsl: string;
  readonly #places = new Map<string, { readonly offset: number; readonly length: number }>();

  constructor(first: FillParameters) {
    checkRecord(first);
    let offset = 0;
    const members = Object.entries(first).map(([name, value]) => {
      if (!WGSL_NAME.test(name)) throw invalidArgument("A parameter's name", 'a WGSL name', name);
      const length = lengthOf(value);
      const type = TYPES[length];
      if (!type) throw wrongValue(name, 'a finite number, or a list of 2, 3, 4 or 16', value);
      this.#places.set(name, { offset, length });
      offset += Math.max(length, 4);
      return `@align(16) ${name}: ${type}`;
    });
    this.values = new Float32Array(Math.max(offset, 4));
    this.wgsl = members.length
      ? `struct FillParameters { ${members.join(', ')} }
@group(0) @binding(0) var<uniform> parameters: FillParameters;`
      : '';
    this.set(first);
  }

  /** Sets all of them, or throws and sets none. */
  set(parameters: FillParameters): void {
    checkRecord(parameters);
    for (const name in parameters) {
      const { length } = this.#placeOf(name);
      if (lengthOf(parameters[name]) === length) continue;
      const rule = length > 1 ? `a list of ${length} finite numbers` : 'a finite number';
      throw wrongValue(name, rule, parameters[name]);
    }
    for (const name in parameters) {
      const { offset } = this.#placeOf(name);
      const value = parameters[name];
      if (typeof value === 'number') this.values[offset] = value;
      else this.values.set(value, offset);
    }
  }

  #placeOf(name: string): { readonly offset: number; readonly length: number } {
    const place = this.#places.get(name);
    if (place) return place;
    throw unknownName('parameter of the fill', name, this.#places.keys());
  }
}

function checkRecord(parameters: unknown): void {
  if (typeof parameters === 'object' && parameters && !Array.isArray(parameters)) return;
  throw invalidArgument("A fill's parameters", 'an object of named values', parameters);
}

/** 0 unless it is a finite number, or a list of them. */
function lengthOf(value: unknown): number {
  if (typeof value !== 'object' || !value) return Number.isFinite(value) ? 1 : 0;
  const list = value as ArrayLike<unknown>;
  for (let at = 0; at < list.length; at++) if (!Number.isFinite(list[at])) return 0;
  return list.length;
}

function wrongValue(name: string, rule: string, value: unknown): Error {
  const shown = Array.isArray(value) ? `[${value.join(', ')}]` : value;
  return invalidArgument(`The parameter "${name}"`, rule, shown);
}

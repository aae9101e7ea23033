import type { Register, Target, Value } from '../code/value.js';
import { partTypes, type NumericType, type Type } from '../types/types.js';
import { wgslType } from '../types/wgsl-type.js';

/**
 * The uniform buffer is an array of four-word registers. Each scalar, vector and matrix row has one
 * to itself, so every HLSL type fits, which is not so for WGSL's own uniform layout.
 */
export const REGISTERS = 'hlslRegisters';

export function registerCount(type: Type): number {
  if (type.kind === 'numeric') return type.rows;
  if (type.kind === 'array') return type.length * registerCount(type.element);
  return partTypes(type).reduce((sum, part) => sum + registerCount(part), 0);
}

/** Its code is written only if it is asked for, since most arrays are only ever indexed. */
class Stored implements Value {
  constructor(
    readonly type: Type,
    readonly register: Register,
    readonly target?: Target,
  ) {}

  get code(): string {
    return load(this.type, this.register);
  }
}

export function registerValue(type: Type, register: Register, target?: Target): Value {
  return new Stored(type, register, target);
}

/**
 * An item, row or member of a value that lies in the buffer.
 * @param index A number, or WGSL that gives a `u32`.
 */
export function registerPart(whole: Value, part: Type, index: number | string): Value | undefined {
  if (!whole.register) return undefined;
  const { type, target } = whole;
  const { first, offset } = whole.register;
  if (typeof index === 'number') {
    const before = type.kind === 'struct' ? partTypes(type).slice(0, index) : undefined;
    const skipped = before?.reduce((sum, one) => sum + registerCount(one), 0);
    return registerValue(
      part,
      { first: first + (skipped ?? index * registerCount(part)), offset },
      target,
    );
  }
  const last = registerCount(type) / registerCount(part) - 1;
  const step = `min(${index}, ${last}u) * ${registerCount(part)}u`;
  return registerValue(part, { first, offset: offset ? `${offset} + ${step}` : step }, target);
}

function load(type: Type, { first, offset }: Register): string {
  if (type.kind === 'numeric' && type.shape !== 'matrix') {
    return loadVector(type, offset ? `${first}u + ${offset}` : String(first));
  }
  let next = first;
  const parts = partTypes(type).map((part) => {
    const code = load(part, { first: next, offset });
    next += registerCount(part);
    return code;
  });
  return `${wgslType(type)}(${parts.join(', ')})`;
}

function loadVector(type: NumericType, index: string): string {
  const words = `${REGISTERS}[${index}]${['.x', '.xy', '.xyz', ''][type.columns - 1]}`;
  if (type.scalar === 'uint') return words;
  return type.scalar === 'bool'
    ? `${wgslType(type)}(${words})`
    : `bitcast<${wgslType(type)}>(${words})`;
}

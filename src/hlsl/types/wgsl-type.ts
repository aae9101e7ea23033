import type { ScalarName } from '../compiled-effect.js';
import { rowType, type Scalar, type Type } from './types.js';

const SCALAR_NAMES = { bool: 'bool', int: 'i32', uint: 'u32', float: 'f32' } as const;
const VECTOR_SUFFIXES = { bool: '<bool>', int: 'i', uint: 'u', float: 'f' } as const;

/**
 * An HLSL row is a WGSL column, so a matrix has the same numbers in the same order in both, and
 * `m[i]` means the same. WGSL's matrices are only of floats, from 2×2 up; the rest are arrays.
 */
export function wgslType(type: Type): string {
  if (type.kind === 'struct') return type.wgsl;
  if (type.kind === 'array') return `array<${wgslType(type.element)}, ${type.length}>`;
  if (type.kind !== 'numeric') return '';
  const { scalar, shape, rows, columns } = type;
  if (isNativeMatrix(type)) return `mat${rows}x${columns}f`;
  if (shape === 'matrix') return `array<${wgslType(rowType(type))}, ${rows}>`;
  return columns > 1 ? `vec${columns}${VECTOR_SUFFIXES[scalar]}` : SCALAR_NAMES[scalar];
}

export function isNativeMatrix(type: Type): boolean {
  return type.kind === 'numeric' && type.scalar === 'float' && type.rows > 1 && type.columns > 1;
}

/** How a scalar lies in a buffer, which cannot hold a `bool`. */
export function storedScalar(scalar: Scalar): ScalarName {
  return scalar === 'bool' ? 'i32' : SCALAR_NAMES[scalar];
}

import { matrixType, numericType, vectorType, VOID } from './types.js';
import type { Dimension, NumericType, ObjectType, Scalar, Type } from './types.js';

const NUMERIC =
  /^(bool|int|uint|dword|half|float|double|min1[026](?:float|int|uint))(?:([1-4])(?:x([1-4]))?)?$/;

const DIMENSIONS: Partial<Record<string, Dimension>> = {
  '1d': '1d',
  '1darray': '1d-array',
  '2d': '2d',
  '2darray': '2d-array',
  '3d': '3d',
  cube: 'cube',
  cubearray: 'cube-array',
};

const ROLES: readonly (readonly [RegExp, ObjectType['role']])[] = [
  [/^(texture(1d|2d|cube)(array)?|texture3d|texture|buffer)$/, 'texture'],
  [/^sampler(1d|2d|3d|cube|state|comparisonstate)?$/, 'sampler'],
  [/^(point|line|triangle)stream$/, 'stream'],
  [/^string$/, 'string'],
  [/(shader|state|stateblock|fragment|view)$/, 'state'],
];

/** The type that a built-in name stands for, before any angle brackets. */
export function namedType(name: string): Type {
  const lower = name.toLowerCase();
  if (lower === 'void') return VOID;
  if (lower === 'vector') return vectorType('float', 4);
  if (lower === 'matrix') return matrixType('float', 4, 4);
  const numeric = NUMERIC.exec(lower);
  if (numeric) return spelledType(numeric[1], numeric[2], numeric[3]);
  const role = ROLES.find(([pattern]) => pattern.test(lower))?.[1] ?? 'unsupported';
  const dimension =
    lower === 'buffer' ? lower : DIMENSIONS[lower.replace(/^(texture|sampler)/, '')];
  return { kind: 'object', name, role, dimension };
}

function spelledType(word: string, first?: string, second?: string): NumericType {
  const scalar: Scalar =
    word === 'bool'
      ? word
      : /uint|dword/.test(word)
        ? 'uint'
        : word.endsWith('int')
          ? 'int'
          : 'float';
  const type = second
    ? matrixType(scalar, Number(first), Number(second))
    : numericType(scalar, first ? 'vector' : 'scalar', 1, Number(first ?? 1));
  return word === scalar || word === 'dword' ? type : { ...type, spelling: word };
}

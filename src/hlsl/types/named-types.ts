import { matrixType, scalarType, VOID } from './types.js';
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
  if (lower === 'vector') return numericType('float', '4');
  if (lower === 'matrix') return matrixType('float', 4, 4);
  const numeric = NUMERIC.exec(lower);
  if (numeric) return numericType(numeric[1], numeric[2], numeric[3]);
  const role = ROLES.find(([pattern]) => pattern.test(lower))?.[1] ?? 'unsupported';
  const dimension =
    lower === 'buffer' ? lower : DIMENSIONS[lower.replace(/^(texture|sampler)/, '')];
  return { kind: 'object', name, role, dimension };
}

function numericType(word: string, first?: string, second?: string): NumericType {
  const scalar: Scalar =
    word === 'bool'
      ? word
      : /uint|dword/.test(word)
        ? 'uint'
        : word.endsWith('int')
          ? 'int'
          : 'float';
  const spelling = word === scalar || word === 'dword' ? undefined : word;
  if (second) return { ...matrixType(scalar, Number(first), Number(second)), spelling };
  const shape = first ? 'vector' : 'scalar';
  return { ...scalarType(scalar), shape, columns: Number(first ?? 1), spelling };
}

import type { Variable } from '../syntax/tree.js';

/** In the order in which mixed operands are promoted. */
export const SCALARS = ['bool', 'int', 'uint', 'float'] as const;
export type Scalar = (typeof SCALARS)[number];

/** A vector has one row. */
export interface NumericType {
  readonly kind: 'numeric';
  readonly scalar: Scalar;
  readonly shape: 'scalar' | 'vector' | 'matrix';
  readonly rows: number;
  readonly columns: number;
  /** `half`, `double` and the like run as the scalar does, but overloads may differ by them. */
  readonly spelling?: string;
}

export interface Member {
  readonly name: string;
  readonly wgsl: string;
  readonly type: Type;
  readonly syntax: Variable;
  readonly rowMajor: boolean;
  /** Whether any code reads it. A mesh need not have the inputs that none does. */
  used: boolean;
}

export interface StructType {
  readonly kind: 'struct';
  readonly name: string;
  readonly wgsl: string;
  readonly members: readonly Member[];
  readonly components: number;
  /** The same, but an empty struct counts too. */
  readonly size: number;
  /** How many structs and arrays lie within each other, itself included. */
  readonly depth: number;
}

export interface ArrayType {
  readonly kind: 'array';
  readonly element: Type;
  readonly length: number;
}

export type Dimension =
  '1d' | '1d-array' | '2d' | '2d-array' | '3d' | 'cube' | 'cube-array' | 'buffer';

/** What exists only while compiling, since WGSL has no variable that could hold it. */
export interface ObjectType {
  readonly kind: 'object';
  readonly name: string;
  readonly role: 'texture' | 'sampler' | 'stream' | 'string' | 'state' | 'unsupported';
  /** Direct3D 9's `texture` and `sampler` leave it to their use. */
  readonly dimension?: Dimension;
  /** A texture's texel, or a stream's vertex. */
  readonly element?: Type;
}

export type Type = NumericType | StructType | ArrayType | ObjectType | { readonly kind: 'void' };

export const VOID: Type = { kind: 'void' };

const SHAPE_INDEX = { scalar: 0, vector: 1, matrix: 2 };
const made = new Map<Scalar, NumericType[]>(SCALARS.map((scalar) => [scalar, []]));

/** One object for each, since most operands have the type that is wanted, and `===` then says so. */
export function numericType(
  scalar: Scalar,
  shape: NumericType['shape'],
  rows: number,
  columns: number,
): NumericType {
  const known = made.get(scalar) ?? [];
  const at = SHAPE_INDEX[shape] * 16 + rows * 4 + columns;
  return (known[at] ??= { kind: 'numeric', scalar, shape, rows, columns, spelling: undefined });
}

export function scalarType(scalar: Scalar): NumericType {
  return numericType(scalar, 'scalar', 1, 1);
}

/** A length of 1 gives a scalar. */
export function vectorType(scalar: Scalar, columns: number): NumericType {
  return numericType(scalar, columns > 1 ? 'vector' : 'scalar', 1, columns);
}

export function matrixType(scalar: Scalar, rows: number, columns: number): NumericType {
  return numericType(scalar, 'matrix', rows, columns);
}

export function withScalar(type: NumericType, scalar: Scalar): NumericType {
  return type.scalar === scalar ? type : numericType(scalar, type.shape, type.rows, type.columns);
}

/** A matrix's row is a vector even if it has one column, so it can be indexed. */
export function rowType({ scalar, shape, columns }: NumericType): NumericType {
  return numericType(scalar, shape === 'matrix' ? 'vector' : shape, 1, columns);
}

export const BOOL = scalarType('bool');
export const INT = scalarType('int');
export const UINT = scalarType('uint');
export const FLOAT = scalarType('float');
export const FLOAT4 = vectorType('float', 4);

/** How many numbers it holds. */
export function componentCount(type: Type): number {
  if (type.kind === 'numeric') return type.rows * type.columns;
  if (type.kind === 'array') return type.length * componentCount(type.element);
  return type.kind === 'struct' ? type.components : 0;
}

/** What an array is made of, at whatever depth. */
export function innermost(type: Type): Exclude<Type, ArrayType> {
  return type.kind === 'array' ? innermost(type.element) : type;
}

/** How many of those it has. */
export function itemCount(type: Type): number {
  return type.kind === 'array' ? type.length * itemCount(type.element) : 1;
}

/** The type of one of `partTypes`, or undefined for a scalar. */
export function partType(type: Type, index: number): Type | undefined {
  if (type.kind === 'struct') return type.members.at(index)?.type;
  if (type.kind === 'array') return type.element;
  if (type.kind !== 'numeric') return undefined;
  if (type.shape === 'matrix') return rowType(type);
  return type.columns > 1 ? scalarType(type.scalar) : undefined;
}

/** The types of the rows, items or members that WGSL builds it from. A scalar has none. */
export function partTypes(type: Type): readonly Type[] {
  if (type.kind === 'struct') return type.members.map((member) => member.type);
  if (type.kind === 'array') return Array<Type>(type.length).fill(type.element);
  if (type.kind !== 'numeric') return [];
  if (type.shape === 'matrix') return Array<Type>(type.rows).fill(rowType(type));
  return type.columns > 1 ? Array<Type>(type.columns).fill(scalarType(type.scalar)) : [];
}

/** As HLSL writes it. */
export function describeType(type: Type): string {
  switch (type.kind) {
    case 'numeric': {
      const { spelling = type.scalar, shape, rows, columns } = type;
      return (
        spelling +
        (shape === 'matrix' ? `${rows}x${columns}` : shape === 'vector' ? `${columns}` : '')
      );
    }
    case 'array':
      return describeType(type.element).replace(/\[|$/, `[${type.length}]$&`);
    case 'void':
      return 'void';
    default:
      return type.name;
  }
}

import type { ArrayInfo, StructInfo, TypeInfo } from 'wgsl_reflect';
import type { ConstantParameter } from '../../interfaces/shader-effect.js';

type Shape = Pick<ConstantParameter, 'type' | 'rows' | 'columns'>;

const SCALARS = { f: 'f32', i: 'i32', u: 'u32' } as const;

/** Every constant within a type at `offset` bytes, under names such as `lights[1].color`. */
export function* constantsOf(
  type: TypeInfo,
  path: string,
  offset: number,
  fail: (problem: string) => never,
): Generator<[string, ConstantParameter]> {
  if (isStruct(type)) {
    if (type.members.length === 0) fail(`"${path}" is a struct with no members`);
    for (const member of type.members) {
      const name = `${path}.${member.name}`;
      yield* constantsOf(member.type, name, offset + member.offset, fail);
    }
  } else if (isArray(type)) {
    const { format, count, stride } = type;
    if (!(count > 0)) fail(`the length of "${path}" must be a number or a plain constant`);
    const shape = shapeOf(format);
    if (shape) yield [path, place(shape, offset, count, stride)];
    for (let index = 0; index < count; index++) {
      yield* constantsOf(format, `${path}[${index}]`, offset + index * stride, fail);
    }
  } else {
    const problem = `"${path}" is a ${type.getTypeName()}, but a constant must be of f32, i32 or u32`;
    yield [path, place(shapeOf(type) ?? fail(problem), offset, 1, 0)];
  }
}

/** Undefined for anything but a 32-bit number, vector or matrix. */
export function shapeOf(type: TypeInfo): Shape | undefined {
  const match = /^(?:vec(\d)|mat(\d)x(\d))?<?([fiu])(?:32>?)?$/.exec(type.getTypeName());
  if (!match || type.isStruct) return undefined;
  const [, length, columns = '1', rows = length ?? '1', scalar] = match as (string | undefined)[];
  return { type: SCALARS[scalar as keyof typeof SCALARS], rows: +rows, columns: +columns };
}

function isStruct(type: TypeInfo): type is StructInfo {
  return type.isStruct;
}

function isArray(type: TypeInfo): type is ArrayInfo {
  return type.isArray;
}

function place(shape: Shape, offset: number, count: number, stride: number): ConstantParameter {
  return { kind: 'constant', ...shape, offset: offset / 4, count, stride: stride / 4 };
}

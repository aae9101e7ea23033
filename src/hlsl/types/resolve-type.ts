import type { ModuleCode } from '../code/module-code.js';
import { fail } from '../diagnostics.js';
import type { Context } from '../language/context.js';
import { suggestion } from '../language/suggestion.js';
import { isBuiltInType } from '../syntax/built-in-types.js';
import type { Expression, TypeSyntax, Variable } from '../syntax/tree.js';

import { namedType } from './named-types.js';
import { checkLimits, depthOf, sizeOf } from './type-limits.js';
import { componentCount, innermost } from './types.js';
import type { Member, StructType, Type } from './types.js';
import { wgslType } from './wgsl-type.js';

const COMMON_TYPES = ['float', 'half', 'int', 'uint', 'bool'].flatMap((scalar) =>
  ['', '2', '3', '4', '3x3', '4x4'].map((shape) => scalar + shape),
);

/** Turns types as written into types, declaring the structs that they define. */
export class TypeResolver {
  constructor(
    private readonly context: Context,
    private readonly wholeNumber: (expression: Expression) => number,
  ) {}

  resolve(syntax: TypeSyntax): Type {
    const { name, members, element, sizes = [], place } = syntax;
    if (members) return this.#defineStruct(syntax, members);
    const declared = this.context.scope.type(name);
    if (declared) return declared;
    if (!isBuiltInType(name)) {
      const known = [...this.context.scope.typeNames(), ...COMMON_TYPES];
      fail(place, `there is no type "${name}"${suggestion(name, known)}`);
    }
    const type = namedType(name);
    if (!element) return type;
    const inner = this.resolve(element);
    if (type.kind === 'object') return { ...type, element: inner };

    const lengths = sizes.map((size) => this.wholeNumber(size));
    const isMatrix = type.kind === 'numeric' && type.shape === 'matrix';
    const fits =
      lengths.length === (isMatrix ? 2 : 1) && lengths.every((one) => one > 0 && one < 5);
    if (inner.kind !== 'numeric' || inner.shape !== 'scalar' || !fits) {
      fail(
        place,
        `${name}<> takes a scalar type and ${isMatrix ? 'two sizes' : 'a size'} from 1 to 4`,
      );
    }
    return isMatrix
      ? { ...inner, shape: 'matrix', rows: lengths[0], columns: lengths[1] }
      : { ...inner, shape: 'vector', columns: lengths[0] };
  }

  /** @param open Gives the length of a dimension that was left open, from what it is an array of. */
  withLengths(
    base: Type,
    { lengths, place }: Pick<Variable, 'lengths' | 'place'>,
    open?: (element: Type) => number,
  ): Type {
    return lengths.reduceRight((element: Type, written) => {
      const length = written ? this.wholeNumber(written) : open?.(element);
      if (length === undefined) fail(place, 'this array needs a length, or an initial value');
      if (length < 1) fail(written?.place ?? place, `an array cannot have a length of ${length}`);
      return checkLimits({ kind: 'array', element, length }, place);
    }, base);
  }

  #defineStruct({ name, place }: TypeSyntax, variables: readonly Variable[]): Type {
    const { unit, scope } = this.context;
    const bases = new Map<TypeSyntax, Type>();
    const names = new Set<string>();
    const members = variables.map((syntax): Member => {
      const base = bases.get(syntax.type) ?? this.resolve(syntax.type);
      bases.set(syntax.type, base);
      if (names.has(syntax.name)) fail(syntax.place, `"${syntax.name}" is declared twice`);
      names.add(syntax.name);
      if (innermost(base).kind === 'void') fail(syntax.place, 'a member cannot be void');

      const wgsl = (syntax.name.startsWith('_') ? 'm' : '_') + syntax.name;
      const type = this.withLengths(base, syntax);
      return {
        name: syntax.name,
        wgsl,
        type,
        syntax,
        rowMajor: unit.isRowMajor(syntax),
        used: false,
      };
    });
    const holdsObject = members.some(({ type }) => innermost(type).kind === 'object');
    const struct: Type = holdsObject
      ? {
          kind: 'object',
          name: `struct that holds a texture or sampler, as ${name || 'this'} does`,
          role: 'unsupported',
        }
      : checkLimits(structOf(unit.code, name, members), place);
    if (name) scope.declareType(name, place, struct);
    return struct;
  }
}

function structOf(code: ModuleCode, name: string, members: readonly Member[]): StructType {
  const wgsl = code.nameFor(name);
  const lines = members.map((one) => `  ${one.wgsl}: ${wgslType(one.type)},\n`).join('');
  // WGSL has no empty struct.
  code.define(wgsl, `struct ${wgsl} {\n${lines || '  unused: u32,\n'}}`);
  return {
    kind: 'struct',
    name: name || 'struct',
    wgsl,
    members,
    components: members.reduce((sum, { type }) => sum + componentCount(type), 0),
    size: members.reduce((sum, { type }) => sum + sizeOf(type), 0) || 1,
    depth: 1 + members.reduce((most, { type }) => Math.max(most, depthOf(type)), 0),
  };
}

import type { Value } from '../code/value.js';
import { fail } from '../diagnostics.js';
import type { Statement } from '../syntax/tree.js';
import { describeType, innermost } from '../types/types.js';
import { wgslType } from '../types/wgsl-type.js';
import type { Context } from './context.js';
import type { Instance } from './function-table.js';
import type { Overload, Parameter } from './overloads.js';
import { Scope } from './scope.js';
import { writeStatements } from './statements.js';

/** Compiles a function's body, with the textures and samplers among `values` built into it. */
export function writeFunction(
  context: Context,
  overload: Overload,
  values: readonly Value[],
): Instance {
  const { unit, body } = context;
  const { syntax, parameters, result } = overload;
  const scope = new Scope(context.scope);
  const used = new Set<Parameter>();
  const changed = new Set<Parameter>();
  const passed = parameters.flatMap((parameter, at) => {
    const { type, writes, syntax: written } = parameter;
    const name = unit.code.nameFor(written.name);
    const code = writes ? `(*${name})` : name;
    const target = { reference: code, onWrite: () => void changed.add(parameter) };
    const isObject = innermost(type).kind === 'object';
    const value = isObject
      ? values[at]
      : { type, code, target: written.modifiers.includes('const') ? undefined : target };
    if (written.name) {
      scope.declare(written.name, written.place, () => (used.add(parameter), value));
    }
    return isObject ? [] : { parameter, name };
  });

  const statements = syntax.body?.statements ?? [];
  const flow = { ...context, scope: new Scope(scope), result, depth: 0, writeStatements };
  if (writeStatements(flow, statements).includes('next') && result.kind !== 'void') {
    if (fallsThrough(syntax.body)) {
      fail(syntax.place, `"${syntax.name}" can end without returning a ${describeType(result)}`);
    }
    body.emit(`return ${wgslType(result)}();`);
  }

  const list = passed.map(({ parameter, name }) => {
    const type = wgslType(parameter.type);
    if (parameter.writes) return `${name}: ptr<function, ${type}>`;
    if (!changed.has(parameter)) return `${name}: ${type}`;
    // WGSL's parameters cannot be changed.
    body.lines.unshift(`var ${name} = ${name}given;`);
    return `${name}given: ${type}`;
  });
  const name = unit.code.nameFor(syntax.name);
  const returns = result.kind === 'void' ? '' : ` -> ${wgslType(result)}`;
  unit.code.define(name, body.toFunction(`fn ${name}(${list.join(', ')})${returns}`));
  return { name, used, hasEffects: body.hasEffects, pixelOnly: body.pixelOnly };
}

/** Whether control can surely run off the end. It is taken that loops and switches may return. */
function fallsThrough(statement: Statement | undefined): boolean {
  if (!statement) return true;
  if (statement.kind === 'block') return statement.statements.every(fallsThrough);
  if (statement.kind === 'if') {
    return fallsThrough(statement.ifTrue) || fallsThrough(statement.ifFalse);
  }
  return !['return', 'discard', 'switch', 'for', 'do'].includes(statement.kind);
}

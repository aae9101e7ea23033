import { constantValue, FLOAT_FROM_BITS, zeroValue } from '../code/constants.js';
import type { Value } from '../code/value.js';
import type { Variable } from '../syntax/tree.js';
import { innermost, type Type } from '../types/types.js';
import { wgslType } from '../types/wgsl-type.js';
import { withNewBody, type Context } from './context.js';
import type { Binding } from './scope.js';

/**
 * A `static` variable, which starts anew for each vertex or pixel.
 * @param context Its body holds the statements that `initial` needs.
 */
export function bindStatic(context: Context, variable: Variable, initial: Value): Binding {
  const { type, constant } = initial;
  if (innermost(type).kind === 'object') return () => initial;
  const isConstant = variable.modifiers.includes('const');
  if (!isConstant || !constant) return privateBinding(context, variable.name, initial, isConstant);
  if (type.kind === 'numeric') return () => constantValue(type, constant);
  if (initial.code.includes(FLOAT_FROM_BITS)) {
    const held = privateBinding(context, variable.name, initial, true);
    return (place) => ({ ...held(place), constant });
  }
  const { code: module } = context.unit;
  const code = module.nameFor(variable.name);
  module.define(code, `const ${code} = ${initial.code};`);
  return () => ({ type, code, constant });
}

/**
 * One in a function, which is given its value when control first comes to it.
 * @param before The statements that `initial` needs.
 */
export function bindLocalStatic(
  context: Context,
  variable: Variable,
  { type, initial = zeroValue(type) }: { type: Type; initial?: Value },
  before: readonly string[],
): Binding {
  const { unit, body, functions } = context;
  const readOnly = variable.modifiers.includes('const');
  if (innermost(type).kind === 'object' || (readOnly && initial.constant)) {
    return bindStatic(withNewBody(context), variable, initial);
  }
  // A function is written once for each set of textures, and all share the variable.
  const known = unit.localStatics.get(variable);
  const code = known?.type === wgslType(type) ? known.code : unit.code.nameFor(variable.name);
  unit.localStatics.set(variable, { code, type: wgslType(type) });
  const isSet = `${code}isSet`;
  unit.code.define(code, `var<private> ${code}: ${wgslType(type)};`);
  unit.code.define(isSet, `var<private> ${isSet}: bool;`);
  body.block(`if !${isSet}`, [`${isSet} = true;`, ...before, `${code} = ${initial.code};`]);
  body.hasEffects = true;
  const target = { reference: code, onWrite: () => functions.noteEffect() };
  return () => (readOnly ? { type, code } : { type, code, target });
}

/** @param context Its body holds the statements that `initial` needs. */
export function privateBinding(
  context: Context,
  name: string,
  initial: Value,
  readOnly: boolean,
): Binding {
  const { unit, body, functions } = context;
  const { type } = initial;
  const code = unit.code.nameFor(name);
  const start = unit.code.nameFor(`start_${name}`);
  body.emit(`${code} = ${initial.code};`);
  unit.code.define(start, body.toFunction(`fn ${start}()`));
  // The comment makes whatever reaches the variable reach its first value too.
  unit.code.define(code, `var<private> ${code}: ${wgslType(type)}; // Set by ${start}`);
  unit.initializers.set(code, start);
  const target = { reference: code, onWrite: () => functions.noteEffect() };
  return () => {
    functions.noteLimit(body.pixelOnly);
    return readOnly ? { type, code } : { type, code, target };
  };
}

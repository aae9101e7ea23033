import type { Value } from '../code/value.js';
import { fail } from '../diagnostics.js';
import { INTRINSICS } from '../intrinsics/intrinsics.js';
import type { Place } from '../place.js';
import type { ExpressionOf } from '../syntax/tree.js';
import { overChoices } from '../textures/choices.js';
import { describeType, innermost } from '../types/types.js';
import { wgslType } from '../types/wgsl-type.js';
import { assign } from './assign.js';
import type { Context } from './context.js';
import { convert } from './convert.js';
import { describeOverload, matches, type Overload } from './overloads.js';
import { suggestion } from './suggestion.js';

/** Calls the user's function or the intrinsic that suits the arguments. */
export function call(
  context: Context,
  { name, place }: ExpressionOf<'call'>,
  values: Value[],
): Value {
  const { functions, profile } = context;
  const overloads = functions.overloadsOf(name);
  const intrinsic = INTRINSICS.get(name);
  const fitting = matches(overloads, values, profile);
  const earlier = fitting.filter(({ overload }) => functions.isDeclaredEarlier(overload));
  const found = intrinsic || earlier.length > 0 ? earlier : fitting;
  const [best, second] = [found.at(0), found.at(1)];
  // Whichever of the user's can take the arguments hides the intrinsic.
  if (intrinsic && !best) {
    return intrinsic({ context, name, place, values });
  }
  if (overloads.length === 0) {
    const known = [...functions.names(), ...INTRINSICS.keys()];
    fail(place, `there is no function "${name}"${suggestion(name, known)}`);
  }
  const given = `${name}(${values.map(({ type }) => describeType(type)).join(', ')})`;
  if (!best) fail(place, `${given} fits none of: ${overloads.map(describeOverload).join(', ')}`);
  if (second?.cost === best.cost) {
    const rivals = [best, second].map(({ overload }) => describeOverload(overload));
    fail(place, `${given} could mean ${rivals.join(' or ')}. Cast an argument`);
  }
  return overChoices(context, values, (chosen) =>
    callOverload(context, best.overload, chosen, place),
  );
}

/** `out` arguments are copied in and back, as in HLSL, so they may be swizzles or overlap. */
export function callOverload(
  context: Context,
  overload: Overload,
  given: readonly Value[],
  place: Place,
): Value {
  const { body, functions, profile } = context;
  const { parameters, result: type } = overload;
  const values = parameters.map(({ initial }, at) => given.at(at) ?? (initial as Value));
  const instance = functions.instance(overload, values, profile, place);
  body.pixelOnly ??= instance.pixelOnly;
  body.hasEffects ||= instance.hasEffects;

  const copies: [to: Value, from: Value][] = [];
  const codes = parameters.flatMap((parameter, at) => {
    if (innermost(parameter.type).kind === 'object') return [];
    const value = parameter.reads ? convert(context, values[at], parameter.type, place) : undefined;
    if (value && !parameter.writes) return value.code;
    if (!values[at].target) {
      fail(place, `"${parameter.syntax.name}" is an out parameter, so it needs a variable`);
    }
    // An `out` that the function leaves alone keeps its value, as it does once Direct3D has inlined it.
    const sameType = wgslType(values[at].type) === wgslType(parameter.type);
    const copy = body.variable(parameter.type, value ?? (sameType ? values[at] : undefined));
    copies.push([values[at], copy]);
    return `&${copy.code}`;
  });

  let code = `${instance.name}(${codes.join(', ')})`;
  if (type.kind === 'void') {
    body.change(`${code};`);
    code = '';
  } else if (instance.hasEffects || copies.length > 0) {
    const result = body.temporary();
    body.change(`let ${result} = ${code};`);
    code = result;
  }
  for (const [to, from] of copies) assign(context, to, from, place);
  return { type, code };
}

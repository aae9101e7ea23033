import { isNumeric, type NumericValue, type Target, type Value } from '../code/value.js';
import { fail } from '../diagnostics.js';
import type { Place } from '../place.js';
import { componentCount, describeType, partTypes, type Type } from '../types/types.js';
import { wgslType } from '../types/wgsl-type.js';
import type { Context } from './context.js';
import { reshape } from './convert.js';
import { componentsOf, fromComponents, fromParts, referencesOf, toScalarKind } from './parts.js';

/** `float4(v, 1)` or `{ v, 1 }`: the numbers of all the values, in order, fill the type exactly. */
export function construct(
  { unit, body }: Context,
  type: Type,
  values: readonly Value[],
  place: Place,
): Value {
  const counts = values.map((value) => componentCount(value.type));
  const given = counts.reduce((sum, count) => sum + count, 0);
  const wanted = componentCount(type);
  unit.budget.copy(type, place);
  if (wanted === 0 || counts.includes(0)) {
    const types = values.map((value) => describeType(value.type)).join(', ');
    fail(place, `cannot make ${describeType(type)} from (${types})`);
  }
  if (given === 1 && type.kind === 'numeric') {
    return fromParts(type, [reshape(body, values[0], type)]);
  }
  if (given !== wanted) {
    fail(place, `${describeType(type)} takes ${wanted} numbers, and is given ${given}`);
  }

  if (type.kind === 'numeric' && type.shape === 'vector' && values.every(isVector)) {
    const parts = values.map((value) => toScalarKind(body, value, type.scalar));
    const vector = fromParts(type, parts);
    return parts.every(({ target }) => target) ? { ...vector, target: jointTarget(parts) } : vector;
  }
  const parts = partTypes(type);
  if (
    values.every((value, at) => at < parts.length && wgslType(value.type) === wgslType(parts[at]))
  ) {
    return fromParts(type, values);
  }
  return fromComponents(
    body,
    type,
    values.flatMap((value) => componentsOf(body, value)),
  );
}

/** Direct3D 9 lets a constructor of variables be assigned to. */
function jointTarget(parts: readonly Value[]): Target {
  const reference = parts.flatMap(referencesOf);
  return { reference, onWrite: (place) => parts.forEach(({ target }) => target?.onWrite(place)) };
}

function isVector(value: Value): value is NumericValue {
  return isNumeric(value) && value.type.shape !== 'matrix';
}

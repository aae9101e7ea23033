import { fail } from '../diagnostics.js';
import type { Context } from '../language/context.js';
import { evaluate } from '../language/expressions.js';
import { leavesOf } from '../language/variables.js';
import { StateReader } from '../passes/state-reader.js';
import type { Expression, Variable } from '../syntax/tree.js';
import type { Resource } from '../textures/resource.js';
import { samplerState } from '../textures/sampler-state.js';
import { describeType, type ObjectType, type Type } from '../types/types.js';
import type { Parameter } from './parameter-store.js';

/**
 * Adds a global texture or sampler, or each of an array of them.
 * @param context One in which parameters are constants, with their initial values.
 */
export function declareResources(
  context: Context,
  variable: Variable,
  type: Type,
  about: Parameter['about'],
): Resource[] {
  const initials = variable.initial ? leavesOf(variable.initial) : [];
  const items = itemsOf(type, about.name);
  const letter = items[0].type.role === 'sampler' ? 's' : 't';
  const register = variable.registers.find((one) => one.startsWith(letter));
  return items.map(({ name, type: item }, at) => {
    const initial = initials.at(at);
    if (initial && initial.kind !== 'states') {
      const other = resourceOf(context, initial);
      if (other) return other;
    }
    return context.unit.resources.add({
      type: item,
      place: variable.place,
      about: { ...about, name, hlslType: describeType(item) },
      slot: register ? Number(register.slice(1)) + at : undefined,
      ...(initial?.kind === 'states' && item.role === 'sampler'
        ? withState(new StateReader(context, initial.states), item)
        : {}),
    });
  });
}

function withState(states: StateReader, { name }: ObjectType): Pick<Resource, 'texture' | 'state'> {
  const named = states.get('Texture')?.value;
  const texture = named && resourceOf(states.context, named);
  if (named && texture && texture.type.role !== 'texture') {
    fail(named.place, 'this is not a texture');
  }
  return { texture, state: samplerState(states, /state$/i.test(name) || states.hasAny('Filter')) };
}

function resourceOf(context: Context, expression: Expression): Resource | undefined {
  const { resources, constant } = evaluate(context, expression);
  if (resources?.length === 1 || constant?.[0] === 0) return resources?.[0];
  return fail(expression.place, 'this is not a texture or a sampler');
}

function itemsOf(type: Type, name: string): { name: string; type: ObjectType }[] {
  if (type.kind !== 'array') return [{ name, type: type as ObjectType }];
  return Array.from({ length: type.length }, (_, at) =>
    itemsOf(type.element, `${name}[${at}]`),
  ).flat();
}

import type {
  ConstantParameter,
  EffectParameter,
  ParameterValue,
} from '../../interfaces/shader-effect.js';
import { codeOf } from '../../errors/mortise-error.js';
import { columnStride } from '../constant-block.js';
import type { ShaderMaterial } from '../shader-material.js';

/** A parameter's value, in a form that outlasts its layout. */
export interface KeptValue {
  readonly parameter: EffectParameter;
  /** For a constant, its words without padding. */
  readonly value: ParameterValue;
}

/** What a material has been given, as far as that differs from a new one of its effect. */
export function* changedValues(
  material: ShaderMaterial,
  fresh: ShaderMaterial,
): Generator<[string, KeptValue]> {
  for (const [name, parameter] of material.effect.parameters) {
    if (parameter.kind === 'constant') {
      const places = placesOf(parameter);
      const changed = parameter.isSet
        ? material.variant(parameter.isSet)
        : places.some((at) => material.constants[at] !== fresh.constants[at]);
      if (changed) yield [name, { parameter, value: places.map((at) => material.constants[at]) }];
    } else if (material.get(name) !== fresh.get(name)) {
      yield [name, { parameter, value: material.get(name) }];
    }
  }
}

/** Returns false if the material has no such parameter, or one that takes another kind of value. */
export function restoreValue(material: ShaderMaterial, name: string, kept: KeptValue): boolean {
  const [was, now] = [kept.parameter, material.effect.parameters.get(name)];
  if (now?.kind !== was.kind) return false;
  if (now.kind !== 'constant' || was.kind !== 'constant') {
    return attempt(() => material.set(name, kept.value));
  }
  if (now.type !== was.type || now.rows !== was.rows || now.columns !== was.columns) return false;
  // So that it counts as set.
  material.set(name, material.get(name));
  const words = kept.value as number[];
  for (const [index, at] of placesOf(now).slice(0, words.length).entries()) {
    material.constants[at] = words[index];
  }
  return true;
}

/** Returns false if Mortise refuses the change. */
export function attempt(change: () => unknown): boolean {
  try {
    change();
    return true;
  } catch (error) {
    if (codeOf(error)) return false;
    throw error;
  }
}

function placesOf(parameter: ConstantParameter): number[] {
  const { offset, rows, columns, count, stride } = parameter;
  return Array.from({ length: rows * columns * count }, (_, index) => {
    const column = Math.floor(index / rows);
    const item = Math.floor(column / columns);
    return offset + item * stride + (column % columns) * columnStride(parameter) + (index % rows);
  });
}

import { MortiseError, unknownName } from '../errors/mortise-error.js';
import type { EffectPass, ShaderEffect, Technique } from '../interfaces/shader-effect.js';

/** The technique of that name, or else the first that is supported. */
export function findTechnique(effect: ShaderEffect<unknown>, name?: string): Technique {
  const { techniques } = effect;
  const wanted = techniques.filter((one) => one.name === (name ?? one.name));
  const usable = wanted.find(({ unsupported }) => !unsupported);
  if (usable) return usable;
  if (name !== undefined && wanted.length === 0) {
    const known = techniques.map((one) => one.name);
    throw unknownName(`technique of effect "${effect.name}" named`, name, known);
  }
  const title = name ? `cannot draw with technique "${name}"` : 'has no technique to draw with';
  const reasons = wanted.map(({ unsupported }) => unsupported?.text);
  const message = [`Effect "${effect.name}" ${title}.`, ...reasons].join('\n');
  throw new MortiseError('shader-invalid', message);
}

/** The form that a pass takes for those variants. */
export function chooseAlternative(
  effect: ShaderEffect<unknown>,
  pass: EffectPass,
  variants: Readonly<Record<string, number>>,
): EffectPass {
  const chosen = (pass.alternatives ?? [pass]).find(({ when = {} }) =>
    Object.entries(when).every(([key, value]) => variants[key] === value),
  );
  if (chosen) return chosen;
  const values = [...effect.parameters].flatMap(([name, one]) =>
    one.kind === 'variant' && pass.when?.[one.key] !== undefined
      ? `${name} = ${variants[one.key]}`
      : [],
  );
  const problem = `Pass "${pass.name}" of effect "${effect.name}" has no shaders for ${values.join(', ')}`;
  throw new MortiseError('invalid-argument', `${problem}. Set values that it has them for.`);
}

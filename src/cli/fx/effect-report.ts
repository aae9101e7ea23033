import type { EffectPass, ShaderEffect } from '../../interfaces/shader-effect.js';
import { wholeModule } from './whole-module.js';

/** Passes are as the variants' initial values choose them. */
export function effectJson(effect: ShaderEffect): object {
  const { techniques, globals = [], defaults, warnings = [] } = effect;
  return {
    techniques: techniques.map(({ name, passes, annotations, unsupported }) => ({
      name,
      passes: passes.map((pass) => ({
        name: pass.name,
        ...wholeModule(effect, pass),
        inputs: pass.inputs,
        state: pass.state,
        annotations: pass.annotations,
      })),
      annotations,
      unsupported,
    })),
    parameters: globals.map((one) => ({
      ...one,
      kind: effect.parameters.get(one.name)?.kind,
      initial: Object.hasOwn(defaults, one.name) ? defaults[one.name] : undefined,
    })),
    warnings: warnings.map(({ text }) => text),
  };
}

export function effectSummary({ techniques, globals = [] }: ShaderEffect): string[] {
  const width = Math.max(0, ...globals.map(({ type }) => type.length));
  return [
    ...techniques.flatMap(({ name, passes, unsupported }) => [
      `Technique ${name}${unsupported ? ` is unsupported: ${unsupported.message}` : ''}`,
      ...passes.map((pass) => `  Pass ${pass.name}: ${describePass(pass)}`),
    ]),
    ...(globals.length > 0 ? ['Parameters'] : []),
    ...globals.map(
      ({ name, type, semantic }) =>
        `  ${type.padEnd(width)}  ${name}${semantic ? ` : ${semantic}` : ''}`,
    ),
  ];
}

function describePass({ vertex, stream, fragment, inputs, alternatives = [] }: EffectPass): string {
  const stages = [vertex && 'vertex', stream && 'stream', fragment && 'pixel'].filter(Boolean);
  const reads = (stream?.inputs ?? inputs).map(({ name }) => name);
  return [
    `${stages.join(', ')} ${stages.length > 1 ? 'stages' : 'stage'}`,
    ...(reads.length > 0 ? [`reads ${reads.join(', ')}`] : []),
    ...(alternatives.length > 1 ? [`${alternatives.length} variants`] : []),
  ].join('; ');
}

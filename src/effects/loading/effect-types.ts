import type { EffectParameter, ShaderEffect } from '../../interfaces/shader-effect.js';

const RESOURCE_TYPES = {
  texture: "import('mortise').Texture | undefined",
  sampler: "import('mortise').SamplerName | GPUSamplerDescriptor | undefined",
  buffer: "import('mortise').GpuResource<GPUBuffer> | undefined",
};

/** The declaration file for a module whose default export is that effect. */
export function effectTypes(effect: ShaderEffect): string {
  const techniques = effect.techniques.filter(({ unsupported }) => !unsupported);
  const names = techniques.map(({ name }) => JSON.stringify(name)).join(' | ') || 'never';
  return [
    '// Written by Mortise from the effect file beside it. Changes here are lost.',
    '/* eslint-disable */',
    '',
    'export type Values = {',
    ...[...membersOf(effect)].map((line) => `  ${line}`),
    '};',
    '',
    `export type TechniqueName = ${names};`,
    '',
    "declare const effect: import('mortise').ShaderEffect<Values, TechniqueName>;",
    'export default effect;',
    '',
  ].join('\n');
}

function* membersOf({ parameters, defaults, globals = [] }: ShaderEffect): Generator<string> {
  const declared = new Map(globals.map((one) => [one.name, one.type]));
  const semantics = globals.flatMap(({ semantic }) => semantic ?? []);
  for (const name of new Set([...parameters.keys(), ...semantics])) {
    const parameter = parameters.get(name);
    if (!parameter) continue;
    const hlslType = declared.get(name);
    const isBoolean = hlslType ? hlslType.startsWith('bool') : typeof defaults[name] === 'boolean';
    if (hlslType) yield `/** \`${hlslType}\` */`;
    yield `${JSON.stringify(name)}: ${typeOf(parameter, isBoolean)};`;
    // WGSL's items are listed one by one.
    const item = hlslType && parameters.get(`${name}[0]`);
    if (item) yield `[item: \`${name}[\${number}]\`]: ${typeOf(item, isBoolean)};`;
  }
}

function typeOf(parameter: EffectParameter, isBoolean: boolean): string {
  if (parameter.kind === 'variant') return isBoolean ? 'boolean' : 'number';
  if (parameter.kind !== 'constant') return RESOURCE_TYPES[parameter.kind];
  const { rows, columns, count, stride, isSet } = parameter;
  const scalar = parameter.isBoolean ? 'boolean' : 'number';
  const list = `ArrayLike<number>${parameter.isBoolean ? ' | readonly boolean[]' : ''}`;
  return `${rows * columns * count > 1 || stride > 0 ? list : scalar}${isSet ? ' | undefined' : ''}`;
}

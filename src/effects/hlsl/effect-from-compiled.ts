import type { CompiledEffect, CompiledPass } from '../../hlsl/compiled-effect.js';
import type { ParameterValue, ShaderEffect } from '../../interfaces/shader-effect.js';
import { effectName } from '../loading/effect-name.js';
import { convertTechnique } from './convert-technique.js';
import { ParameterTable } from './parameter-table.js';

/**
 * Makes an effect from what `compileHlsl` gave, which may have been stored as JSON. It brings no
 * compiler into a bundle.
 *
 * @param name What errors call the effect.
 */
export function effectFromCompiled(
  compiled: CompiledEffect,
  name = effectName(compiled.file),
): ShaderEffect {
  const { file, bytes, constants, variants, resources, techniques, warnings } = compiled;
  return {
    name,
    // Each pass has its own.
    wgsl: '',
    source: { file, text: '' },
    blocks: bytes > 0 ? [{ offset: 0, size: bytes }] : [],
    resources: resources.map((one) => ({ name: one.name, layout: one.layout })),
    parameters: parametersOf(compiled),
    defaults: Object.fromEntries(defaultsOf(compiled)),
    techniques: techniques.map((technique) => convertTechnique(compiled, technique)),
    globals: [...constants, ...variants, ...resources].map((one) => ({
      name: one.name,
      type: one.hlslType,
      semantic: one.semantic,
      annotations: one.annotations,
    })),
    warnings,
  };
}

function parametersOf(compiled: CompiledEffect): ParameterTable {
  const table = new ParameterTable();
  for (const constant of compiled.constants) {
    const { type, offset, rows, columns, count, stride, isSet } = constant;
    table.add(constant.name, constant.semantic, {
      kind: 'constant',
      ...{ type, offset, rows, columns, count, stride, isSet },
      within4x4: columns > 1,
      isBoolean: constant.hlslType.startsWith('bool'),
    });
  }
  for (const { name, semantic, key, initial } of compiled.variants) {
    const values = valuesOf(compiled, key, Number(initial));
    table.add(name, semantic, { kind: 'variant', key, values });
  }
  for (const [index, { name, semantic, layout }] of compiled.resources.entries()) {
    const kind = layout.texture ? 'texture' : layout.sampler ? 'sampler' : 'buffer';
    table.add(name, semantic, { kind, index });
  }
  return table;
}

/** The values for which some technique has shaders, unless one of them takes every value. */
function valuesOf(
  { techniques }: CompiledEffect,
  key: string,
  initial: number,
): number[] | undefined {
  const choices = ({ programs }: CompiledPass): number[] =>
    programs.flatMap(({ when }) => (Object.hasOwn(when, key) ? when[key] : []));
  const each = techniques
    .filter((one) => !one.unsupported)
    .map((one) => one.passes.flatMap(choices));
  if (each.some(({ length }) => length === 0)) return undefined;
  return [...new Set([initial, ...each.flat()])].sort((a, b) => a - b);
}

function* defaultsOf(compiled: CompiledEffect): Generator<[string, ParameterValue]> {
  for (const { name, initial, isSet } of compiled.constants) {
    // What the scene fills would otherwise count as set.
    if (initial && !isSet) yield [name, initial];
  }
  for (const { name, initial } of compiled.variants) yield [name, initial];
  for (const { name, sampler } of compiled.resources) if (sampler) yield [name, sampler];
}

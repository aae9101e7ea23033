import type { TemplateInfo, VariableInfo, WgslReflect } from 'wgsl_reflect';
import type {
  EffectParameter,
  EffectResource,
  ShaderEffect,
} from '../../interfaces/shader-effect.js';
import { constantsOf } from './reflect-constants.js';

/** Says what is wrong with the declaration of that name. */
export type Fail = (name: string, problem: string) => never;

/** @internal */
type Layout = Pick<ShaderEffect, 'blocks' | 'resources' | 'parameters'> & {
  /** The variables, in the order of their bindings. */
  readonly bindings: readonly string[];
};

const BLOCK_ALIGNMENT = 256;
/** WebGPU allows eight buffers with dynamic offsets, and a renderer takes up to two. */
const MOST_BLOCKS = 6;
/** The most that every device lets a uniform buffer hold. */
const LARGEST_BLOCK = 65536;
const SAMPLE_TYPES: Partial<Record<string, GPUTextureSampleType>> = { u32: 'uint', i32: 'sint' };

/**
 * Finds an effect's parameters, and where each belongs.
 * @internal
 */
export function reflectLayout(reflection: WgslReflect, fail: Fail): Layout {
  const { uniforms, textures, samplers, storage, overrides } = reflection;
  const parameters = new Map<string, EffectParameter>();
  const keys = new Map<string, string>();
  for (const { name, id, attributes } of overrides) {
    keys.set(name, attributes?.some((one) => one.name === 'id') ? String(id) : name);
  }

  const resources = [...textures, ...samplers, ...storage].map((variable, index) => {
    const { name } = variable;
    const layout = layoutOf(variable, fail);
    const kind = layout.texture ? 'texture' : layout.sampler ? 'sampler' : 'buffer';
    parameters.set(name, { kind, index });
    return { name, layout, isSet: keys.get(`${name}IsSet`), isLinear: keys.get(`${name}IsLinear`) };
  });
  for (const [name, key] of keys) parameters.set(name, { kind: 'variant', key });

  let end = 0;
  const blocks = uniforms.map(({ name, type, size }, index) => {
    if (index === MOST_BLOCKS) fail(name, `an effect may have ${index} uniforms. Use a struct`);
    if (size > LARGEST_BLOCK) {
      fail(name, `"${name}" is over ${LARGEST_BLOCK} bytes. Use var<storage>`);
    }
    const offset = Math.ceil(end / BLOCK_ALIGNMENT) * BLOCK_ALIGNMENT;
    const block = { offset, size: Math.ceil(size / 16) * 16 };
    end = offset + block.size;
    let count = 0;
    for (const [path, constant] of constantsOf(type, name, offset, (why) => fail(name, why))) {
      // A false @size or @align would let an array be longer than the block.
      if (!(constant.offset * 4 < end) || ++count > block.size) {
        fail(name, `"${path}" does not fit in "${name}". Check its type, @size and @align`);
      }
      parameters.set(path, constant);
    }
    return block;
  });
  addShortNames(parameters);
  const bindings = [...uniforms, ...resources].map(({ name }) => name);
  return { blocks, resources, parameters, bindings };
}

/** A member of a uniform struct also goes by its own name, unless something else has that. */
function addShortNames(parameters: Map<string, EffectParameter>): void {
  const short = new Map<string, EffectParameter | undefined>();
  for (const [path, parameter] of parameters) {
    const member = /^[^.[]+\.(.+)/.exec(path)?.[1];
    if (member) short.set(member, short.has(member) ? undefined : parameter);
  }
  for (const [name, parameter] of short) {
    if (parameter && !parameters.has(name)) parameters.set(name, parameter);
  }
}

function layoutOf({ name, type, access }: VariableInfo, fail: Fail): EffectResource['layout'] {
  if (type.name === 'sampler') return { sampler: {} };
  if (type.name === 'sampler_comparison') return { sampler: { type: 'comparison' } };
  if (!type.name.startsWith('texture_')) {
    if (access.includes('write')) fail(name, `"${name}" must be read-only`);
    return { buffer: { type: 'read-only-storage' } };
  }
  const match = /^texture_(depth_)?(1d|2d|2d_array|3d|cube|cube_array)$/.exec(type.name);
  if (!match) fail(name, `an effect cannot use a ${type.name}`);
  const scalar = (type as Partial<TemplateInfo>).format?.name ?? '';
  const sampleType = match[1] ? 'depth' : (SAMPLE_TYPES[scalar] ?? 'float');
  const viewDimension = match[2].replace('_', '-') as GPUTextureViewDimension;
  return { texture: { sampleType, viewDimension } };
}

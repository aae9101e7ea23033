import type { ModuleCode } from '../code/module-code.js';
import type { CompiledResource } from '../compiled-effect.js';
import { fail } from '../diagnostics.js';
import type { Place } from '../place.js';
import { namedType } from '../types/named-types.js';
import { FLOAT4, type Dimension, type NumericType, type ObjectType } from '../types/types.js';
import { storedScalar } from '../types/wgsl-type.js';
import type { Resource } from './resource.js';

/** The material's bind group. */
export const GROUP = '@group(2)';

const SAMPLE_TYPES = { f32: 'float', i32: 'sint', u32: 'uint' } as const;

/** A function that reads a texture, and what it becomes when that is the sprite's own. */
export interface TextureRead {
  readonly texture: Resource;
  readonly sampler?: Resource;
  readonly fromSource: () => string;
}

/** An effect's textures and samplers. */
export class ResourceTable {
  readonly all: Resource[] = [];
  /** By the function's name. */
  readonly reads = new Map<string, TextureRead>();
  /** 1 if the uniform buffer comes first. */
  firstBinding = 0;
  readonly #implied = new Set<Resource>();

  constructor(private readonly code: ModuleCode) {}

  add(parts: Omit<Resource, 'name'>): Resource {
    const name = this.code.nameFor(parts.about.name.replace(/\W+/g, '_'));
    const resource = { dimension: parts.type.dimension, ...parts, name };
    this.all.push(resource);
    this.code.define(name, () => declaration(resource));
    return resource;
  }

  /** Numbers those among a pass's declarations, so that it pays for no others. Returns their indices. */
  bind(declarations: Map<string, string>): number[] {
    const used = this.all.flatMap(({ name }, index) => (declarations.has(name) ? index : []));
    used.forEach((index, at) => {
      const resource = this.all[index];
      const binding = `${GROUP} @binding(${this.firstBinding + at})`;
      declarations.set(resource.name, `${binding} ${declaration(resource)}`);
    });
    return used;
  }

  /** What `tex2D` and the like read. A sampler that names no texture has one of its own name. */
  textureOf(sampler: Resource, dimension: Dimension, place: Place): Resource {
    if (!sampler.texture) {
      const about = { ...sampler.about, hlslType: 'texture' };
      sampler.texture = this.add({
        type: namedType('texture') as ObjectType,
        place: sampler.place,
        about,
      });
      this.#implied.add(sampler);
    }
    const { texture } = sampler;
    // A row of texels may be read as either.
    const known = (texture.dimension ??= sampler.type.dimension ?? dimension);
    if (viewDimension(known) === viewDimension(dimension)) return texture;
    if (texture.type.dimension) {
      fail(
        place,
        `"${texture.about.name}" is a ${known} texture, and is read here as ${dimension}`,
      );
    }
    // A plain `texture` may hold a picture for one technique, and a cube for another.
    const name = `${texture.about.name}.${dimension}`;
    const twin = this.all.find(({ about }) => about.name === name);
    return twin ?? this.add({ ...texture, dimension, about: { name, hlslType: 'texture' } });
  }

  describe(): CompiledResource[] {
    return this.all.map((resource) => {
      const { about, type, state, dimension = '2d' } = resource;
      if (type.role === 'sampler') {
        const name = this.#implied.has(resource) ? `${about.name}.sampler` : about.name;
        return { ...about, name, layout: { sampler: {} }, sampler: state?.descriptor };
      }
      if (dimension === 'buffer') {
        return { ...about, layout: { buffer: { type: 'read-only-storage' } } };
      }
      const sampleType = SAMPLE_TYPES[storedScalar(texelType(resource).scalar)];
      return {
        ...about,
        layout: { texture: { sampleType, viewDimension: viewDimension(dimension) } },
      };
    });
  }
}

export function texelType({ type }: Resource): NumericType {
  return type.element?.kind === 'numeric' ? type.element : FLOAT4;
}

/** A 1D texture is a 2D one of one row, since WebGPU's own cannot have mips or be an array. */
function viewDimension(dimension: Dimension): GPUTextureViewDimension {
  return dimension.replace('1d', '2d') as GPUTextureViewDimension;
}

function declaration(resource: Resource): string {
  const { name, type, dimension = '2d' } = resource;
  if (type.role === 'sampler') return `var ${name}: sampler;`;
  const scalar = storedScalar(texelType(resource).scalar);
  if (dimension === 'buffer') return `var<storage> ${name}: array<${scalar}>;`;
  return `var ${name}: texture_${viewDimension(dimension).replace('-', '_')}<${scalar}>;`;
}

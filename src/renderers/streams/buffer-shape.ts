import { PRIMITIVES } from '../../effects/streams/primitives.js';
import { attributeOf } from '../../effects/streams/signature.js';
import { invalidArgument, unknownName } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { StreamAttribute } from '../../hlsl/compiled-effect.js';
import type { Material } from '../../interfaces/material.js';
import type { StreamBufferOptions } from '../../interfaces/streams.js';
import type { StreamShape } from './gpu-stream.js';
import { stagePass } from './stage-pass.js';
import { streamLayout } from './stream-layout.js';

const OPTIONS = ['label', 'capacity', 'attributes', 'primitives', 'seed'];

/** Checks a user's options for a buffer, and lays it out. */
export function bufferShape(options: StreamBufferOptions): StreamShape {
  checkOptionNames('createBuffer', options, OPTIONS);
  const { label = 'stream', capacity, attributes, seed } = options;
  const title = `stream buffer "${label}"`;
  if (!Number.isInteger(capacity) || capacity < 1) {
    throw invalidArgument(`The capacity of ${title}`, 'a whole number above 0', capacity);
  }
  const stage = isMaterial(attributes) ? stagePass(attributes).stream : undefined;
  const wanted = stage
    ? stage.outputs.filter(({ name }) => stage.recorded?.includes(name) ?? true)
    : listed(attributes, title);
  if (wanted.length === 0) {
    throw invalidArgument(`The attributes of ${title}`, 'one or more', 'none');
  }
  const { primitives = stage?.output ?? 'points' } = options;
  if (!PRIMITIVES.includes(primitives)) {
    throw unknownName('kind of primitive', primitives, PRIMITIVES);
  }
  return { label, capacity, seed, layout: streamLayout(wanted, primitives) };
}

function isMaterial(value: unknown): value is Material {
  return (value as Partial<Material> | undefined)?.constants instanceof Int32Array;
}

function listed(attributes: object | undefined, title: string): StreamAttribute[] {
  return Object.entries(attributes ?? {}).map(([name, type]) => {
    const attribute = typeof type === 'string' && attributeOf({ name, type });
    if (attribute) return attribute;
    const rule = "'f32', 'i32', 'u32' or a vector of them, such as 'vec3f'";
    throw invalidArgument(`The attribute "${name}" of ${title}`, rule, type);
  });
}

import type { Substitutes } from '../code/module-code.js';
import type { CompiledProgram } from '../compiled-effect.js';
import type { UniformBuffer } from '../globals/uniform-buffer.js';
import type { Context } from '../language/context.js';
import { vectorType } from '../types/types.js';
import { unsupported } from '../unsupported.js';
import { writeDrawEntries, type VertexStage } from './draw-entries.js';
import { invoke, type Shader } from './invoke.js';
import type { PixelStage } from './pixel-entry.js';
import { writePixelOnly } from './pixel-only.js';
import { fitted } from './slots.js';
import { writeStreamEntry, type StreamShaders, type WrittenStream } from './stream-entry.js';
import { vertexSource } from './vertex-inputs.js';

export interface Shaders extends Partial<StreamShaders> {
  readonly pixel?: PixelStage;
}

export interface WrittenProgram extends Omit<CompiledProgram, 'when' | 'code' | 'state'> {
  /** All the declarations that it needs. */
  readonly code: readonly string[];
}

type Entries = Omit<WrittenProgram, 'code' | 'projections' | 'resources'> & {
  substitutes?: Substitutes;
};

/** Writes the entry points of a pass, which has a vertex shader or a pixel shader at least. */
export function writeProgram(
  context: Context,
  shaders: Shaders,
  uniforms: UniformBuffer,
): WrittenProgram {
  const { substitutes, ...entries } = writeEntries(context, shaders, uniforms);
  const roots = [entries.stream?.entry, entries.vertex, entries.fragment].filter(
    (one) => one !== undefined,
  );
  const reached = context.unit.code.reach([...roots, ...uniforms.overrides], substitutes);
  const projections = [...uniforms.fromScene]
    .filter(([name, { projects }]) => projects && shaders.vertex && reached.has(name))
    .map(([, { isSet }]) => isSet);
  const resources = context.unit.resources.bind(reached);
  return { ...entries, projections, resources, code: [...reached.values()] };
}

function writeEntries(context: Context, shaders: Shaders, { fromScene }: UniformBuffer): Entries {
  const { vertex, geometry, declaration, pixel } = shaders;
  if (!vertex) return { inputs: [], ...(pixel && writePixelOnly(context, pixel, fromScene)) };
  if (!geometry && !declaration) return writeDrawEntries(context, meshStage(vertex), pixel);
  const written = writeStreamEntry(context, { vertex, geometry, declaration });
  const drawn =
    pixel || !declaration
      ? writeDrawEntries(context, streamStage(geometry ?? vertex, written), pixel)
      : {};
  return { inputs: [], ...drawn, stream: written.stage, substitutes: written.substitutes };
}

function meshStage(shader: Shader): VertexStage {
  return {
    ...shader,
    isMesh: true,
    write: (context, feed) =>
      invoke(context, shader, { source: vertexSource(context.body, feed) }).map(
        ({ slot, value }) => {
          if (slot.semantic === 'PSIZE' && /^vs_[123]/.test(shader.profile)) {
            unsupported(
              slot.place,
              'WebGPU has no point size: its points are one pixel. Draw quads',
            );
          }
          return { slot, value: () => value };
        },
      ),
  };
}

/** Passes on what a stream stage has put in its buffer. */
function streamStage(shader: Shader, { outputs }: WrittenStream): VertexStage {
  return {
    ...shader,
    isMesh: false,
    write: ({ body }, feed) =>
      outputs.map(({ name, slot, size }) => ({
        slot,
        value: () =>
          fitted(body, feed.attribute(name, slot.type.scalar, slot), vectorType('float', size)),
      })),
  };
}

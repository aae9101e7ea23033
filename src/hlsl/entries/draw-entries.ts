import type { CompiledProgram } from '../compiled-effect.js';
import { INSTANCE } from '../globals/scene-semantics.js';
import type { Context } from '../language/context.js';
import type { Place } from '../place.js';
import { FLOAT4, UINT } from '../types/types.js';
import { wgslType } from '../types/wgsl-type.js';
import { unsupported } from '../unsupported.js';
import { EntryPoint } from './entry-point.js';
import { checkNotPixelOnly } from './invoke.js';
import { writePixelShader, type PixelStage } from './pixel-entry.js';
import { INPUT, Varyings, type Offer } from './varyings.js';
import type { VertexFeed } from './vertex-inputs.js';

const MOST_INPUTS = 16;
const LACKING: Partial<Record<string, string>> = {
  SV_RENDERTARGETARRAYINDEX: 'WebGPU cannot choose the layer of a target in a shader',
  SV_VIEWPORTARRAYINDEX: 'WebGPU has only one viewport',
};

/** The last stage before the rasteriser. */
export interface VertexStage {
  readonly name: string;
  readonly place: Place;
  readonly isMesh: boolean;
  /** Writes its statements. */
  write(context: Context, feed: VertexFeed): Offer[];
}

/** Writes a vertex entry point and a fragment one, which fit each other. */
export function writeDrawEntries(
  context: Context,
  stage: VertexStage,
  pixel: PixelStage | undefined,
): Pick<CompiledProgram, 'vertex' | 'fragment' | 'cutout' | 'inputs'> {
  const vertex = new EntryPoint(context, `${stage.name}_vertex`);
  const names: string[] = [];
  const feed = drawFeed(vertex, names, stage.isMesh);
  const offers = stage.write(vertex.context, feed);
  checkNotPixelOnly(vertex.context);
  for (const { slot } of offers) {
    const problem = LACKING[slot.semantic];
    if (problem) unsupported(slot.place, problem);
  }

  const varyings = new Varyings(vertex.context, offers, stage.place);
  const shaded = pixel && writeFragment(context, pixel, varyings, feed);
  varyings.finish();
  const first = vertex.reached().has(INSTANCE) ? [`${INSTANCE} = ${feed.instanceIndex()};`] : [];
  return {
    vertex: vertex.finish('@vertex', varyings.name, first),
    ...shaded,
    inputs: names.map((name, location) => ({ name, location })),
  };
}

function writeFragment(
  context: Context,
  pixel: PixelStage,
  varyings: Varyings,
  feed: VertexFeed,
): Pick<CompiledProgram, 'fragment' | 'cutout'> {
  const entry = new EntryPoint(context, `${pixel.shader.name}_fragment`);
  entry.parameter(INPUT, '', varyings.name);
  for (const { type, code } of varyings.clipDistances()) {
    entry.context.body.emit(`if any(${code} < ${wgslType(type)}()) { discard; }`);
  }
  const result = writePixelShader(entry, pixel, (slot) => varyings.read(slot));
  const reached = entry.reached();
  const instance =
    reached.has(INSTANCE) && varyings.add('instance', { type: UINT, code: feed.instanceIndex() });
  const fragment = entry.finish(
    '@fragment',
    result,
    instance ? [`${INSTANCE} = ${instance.code};`] : [],
  );
  const discards = [...reached.values()].some((text) => text.includes('discard;'));
  return { fragment, cutout: discards ? fragment : undefined };
}

/** Every attribute is declared as four floats, which WebGPU fills out as Direct3D does. */
function drawFeed(entry: EntryPoint, names: string[], isMesh: boolean): VertexFeed {
  return {
    isMesh,
    vertexIndex: () => entry.parameter('vertexIndex', '@builtin(vertex_index)', 'u32'),
    instanceIndex: () => entry.parameter('instanceIndex', '@builtin(instance_index)', 'u32'),
    attribute(name, _, { place }) {
      if (!names.includes(name) && names.push(name) > MOST_INPUTS) {
        unsupported(place, `WebGPU gives a vertex shader at most ${MOST_INPUTS} attributes`);
      }
      const location = names.indexOf(name);
      return {
        type: FLOAT4,
        code: entry.parameter(`input${location}`, `@location(${location})`, 'vec4f'),
      };
    },
  };
}

import { cornersOf } from '../../effects/streams/primitives.js';
import type { StreamAttribute, StreamStage } from '../../hlsl/compiled-effect.js';
import { loaded, sourceWgsl } from './source.wgsl.js';
import {
  findAttribute,
  mostVertices,
  outputOf,
  type PlacedAttribute,
  type StreamLayout,
} from './stream-layout.js';
import { BLOCK_SIZE, GROUP_SIZE, ROW_GROUPS } from './stream-state.js';
import { workWgsl } from './work.wgsl.js';

export const STAGE_MAIN = 'streamMain';

/** It follows the effect's own code, since a library cannot call that. */
export function stageMain({ entry }: StreamStage): string {
  return /* wgsl */ `
@compute @workgroup_size(${GROUP_SIZE}) fn ${STAGE_MAIN}(@builtin(global_invocation_id) streamId: vec3u) {
  if streamBegin(streamId) { ${entry}(); streamEnd(); }
}`;
}

/** Each primitive of a strip, from its two latest vertices and the new one. */
const STORES = [
  'streamStore(0, vertex);',
  'streamStore(0, streamLast); streamStore(1, vertex);',
  // The first corner stays first, for flat shading, and the other two swap to keep the winding.
  'let odd = ~streamStrip & 1; streamStore(0, streamBeforeLast); streamStore(1 + odd, streamLast); streamStore(2 - odd, vertex);',
];

/** A mesh's neighbours follow its indices. A stream buffer has none, so its edges are all open. */
function withNeighbors({ primitives, indexed }: StreamLayout): string {
  const [isNeighbor, open] =
    primitives === 'lines'
      ? ['corner % 3 == 0', '1 - corner / 2']
      : ['corner % 2 == 1', '(corner / 2 + 2) % 3'];
  const neighbor = indexed ? `streamCount() * streamCorners + corner / 2` : open;
  return `return streamPrimitive * streamCorners + select(corner / 2, ${neighbor}, ${isNeighbor});`;
}

/**
 * The stream library. A stage runs twice, to count and then to write. One pipeline does both, so
 * that no rounding can make them disagree.
 */
export function stageLibrary(
  stage: StreamStage,
  source: StreamLayout,
  targets: readonly StreamLayout[],
): string {
  const corners = cornersOf(outputOf(stage, source));
  const inputs = stage.inputs.map(({ name, type }, at) => {
    const value = loaded(findAttribute(source.attributes, name) as PlacedAttribute, 'at');
    return `fn streamInput${at}(corner: u32) -> vec4<${type}> { let at = streamCornerAt(corner); return vec4<${type}>(${value}); }`;
  });
  const outputs = stage.outputs.map(
    ({ type }, at) => `var<private> streamOutput${at}: vec4<${type}>;`,
  );
  const words = targets.flatMap(({ attributes }) =>
    attributes.flatMap((one) => wordsOf(one, stage)),
  );
  let word = 0;
  const stores = targets.map(({ stride }, at) => {
    const each = Array.from(
      { length: stride },
      (_, offset) => `streamTarget${at}[at${at} + ${offset}] = vertex[${word++}];`,
    );
    const first = `((streamWork.bases[${at}] + streamNext) * ${corners} + corner) * ${stride}`;
    return `let at${at} = ${first}; ${each.join(' ')}`;
  });
  const bindings = targets.map(
    (_, at) => `@group(1) @binding(${at}) var<storage, read_write> streamTarget${at}: array<u32>;`,
  );
  return /* wgsl */ `${sourceWgsl(source)}${workWgsl}
@group(0) @binding(1) var<uniform> streamJob: StreamJob;
@group(0) @binding(3) var<storage, read_write> streamWork: StreamWork;
${[...bindings, ...inputs, ...outputs].join('\n')}

alias StreamRecord = array<u32, ${words.length}>;
const streamCorners = ${source.corners}u;
var<private> meshObjects: array<MeshObject, 1>;
var<private> streamPrimitive: u32;
var<private> streamNext: u32;
var<private> streamEmitted: u32;
var<private> streamStrip: u32;
var<private> streamLast: StreamRecord;
var<private> streamBeforeLast: StreamRecord;

fn streamPrimitiveIndex() -> u32 { return streamPrimitive; }
fn streamCornerAt(corner: u32) -> u32 { ${stage.adjacency ? withNeighbors(source) : 'return streamPrimitive * streamCorners + corner;'} }
fn streamVertexIndex(corner: u32) -> u32 { return streamVertexAt(streamCornerAt(corner)); }
fn streamRestartStrip() { streamStrip = 0; }

fn streamBegin(id: vec3u) -> bool {
  let count = streamCount();
  streamPrimitive = id.y * ${ROW_GROUPS * GROUP_SIZE} + id.x;
  if streamPrimitive >= count { return false; }
  meshObjects[0] = MeshObject(streamJob.rows, streamJob.extras.x, 0, 0);
  if streamJob.writes == 0 { return true; }
  let inBlock = streamWork.sums[streamPrimitive];
  streamNext = inBlock + streamWork.sums[count + streamPrimitive / ${BLOCK_SIZE}];
  return inBlock != streamEmitsNothing && streamNext < streamWork.room;
}

fn streamEnd() {
  if streamJob.writes == 0 { streamWork.sums[streamPrimitive] = streamNext; }
}

fn streamStore(corner: u32, vertex: StreamRecord) {
  ${stores.join('\n  ')}
}

fn streamAppend() {
  if streamEmitted >= ${mostVertices(stage, source)} { return; }
  streamEmitted++;
  streamStrip++;
  let completes = streamStrip >= ${corners};
  if streamJob.writes != 0 {
    let vertex = StreamRecord(${words.join(', ')});
    if completes && streamNext < streamWork.room { ${STORES[corners - 1]} }
    streamBeforeLast = streamLast;
    streamLast = vertex;
  }
  streamNext += u32(completes);
}
`;
}

/** The words that a target keeps of the output of its attribute's name. */
function wordsOf({ name, type, size }: StreamAttribute, { outputs }: StreamStage): string[] {
  const output = findAttribute(outputs, name) as StreamAttribute;
  const index = outputs.indexOf(output);
  return Array.from({ length: size }, (_, at) => {
    const value = at < output.size ? `streamOutput${index}[${at}]` : Number(at === 3);
    return `bitcast<u32>(${type}(${value}))`;
  });
}

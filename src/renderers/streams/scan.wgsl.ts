import { MOST_EXPANSION } from '../../effects/streams/primitives.js';
import { BLOCK_SIZE, GROUP_SIZE, ROW_GROUPS } from './stream-state.js';
import { workWgsl } from './work.wgsl.js';

const LANES = 128;

/**
 * A prefix sum in two levels, whose second also settles the targets' states. Each invocation adds
 * up a run of its own, since barriers cost a software GPU far more than loops do.
 */
export function scanWgsl(targets: number): string {
  const each = (line: (at: number) => string) =>
    Array.from({ length: targets }, (_, at) => line(at)).join('\n');
  return /* wgsl */ `${workWgsl}
struct State { written: u32, needed: u32, dispatches: array<u32, 6>, draws: array<vec4u, ${MOST_EXPANSION}> }

@group(0) @binding(0) var<uniform> streamJob: StreamJob;
@group(0) @binding(1) var<storage, read_write> streamWork: StreamWork;
${each((at) => `@group(1) @binding(${at}) var<storage, read_write> state${at}: State;`)}
var<workgroup> laneSums: array<u32, ${LANES}>;

fn add(a: u32, b: u32) -> u32 { return min(a + b, 0x7fffffff); }
fn groups(count: u32, size: u32) -> u32 { return (count + size - 1) / size; }

@compute @workgroup_size(${GROUP_SIZE}) fn scanBlocks(@builtin(global_invocation_id) id: vec3u) {
  let count = streamCount();
  let first = id.x * ${BLOCK_SIZE};
  if first >= count { return; }
  var sum = 0u;
  for (var at = first; at < min(first + ${BLOCK_SIZE}, count); at++) {
    let own = streamWork.sums[at];
    streamWork.sums[at] = select(sum, streamEmitsNothing, own == 0);
    sum += own;
  }
  streamWork.sums[count + id.x] = sum;
}

@compute @workgroup_size(${LANES}) fn scanTotals(@builtin(local_invocation_index) lane: u32) {
  let count = streamCount();
  let blocks = groups(count, ${BLOCK_SIZE});
  let share = groups(blocks, ${LANES});
  let first = count + lane * share;
  let end = min(first + share, count + blocks);
  var sum = 0u;
  for (var at = first; at < end; at++) { sum = add(sum, streamWork.sums[at]); }
  laneSums[lane] = sum;
  workgroupBarrier();

  sum = 0;
  for (var before = 0u; before < lane; before++) { sum = add(sum, laneSums[before]); }
  for (var at = first; at < end; at++) {
    let own = streamWork.sums[at];
    streamWork.sums[at] = sum;
    sum = add(sum, own);
  }
  if lane == ${LANES - 1} { settle(sum); }
}

fn dispatchesFor(count: u32) -> array<u32, 6> {
  let all = groups(count, ${GROUP_SIZE});
  return array(min(all, ${ROW_GROUPS}), groups(all, ${ROW_GROUPS}), 1, groups(all, ${BLOCK_SIZE}), 1, 1);
}

fn settle(total: u32) {
  var room = total;
  var bases = vec4u();
${each(
  (at) => `  bases[${at}] = state${at}.written * streamJob.appends;
  room = min(room, streamJob.capacities[${at}] - bases[${at}]);`,
)}
  streamWork.room = room;
  streamWork.bases = bases;
  let written = bases + room;
${each(
  (at) => `  state${at}.written = written[${at}];
  state${at}.needed = add(state${at}.needed * streamJob.appends, total);
  state${at}.dispatches = dispatchesFor(written[${at}]);
  for (var at = 0u; at < ${MOST_EXPANSION}; at++) { state${at}.draws[at] = vec4u(written[${at}] * (at + 1), 1, 0, 0); }`,
)}
}
`;
}

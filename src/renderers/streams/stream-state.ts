import { MOST_EXPANSION } from '../../effects/streams/primitives.js';

/** How many primitives a workgroup of a stage takes, and how many workgroups make a row. */
export const GROUP_SIZE = 64;
export const ROW_GROUPS = 32768;
/** How many counts one invocation of the scan adds up. */
export const BLOCK_SIZE = 128;

// A stream buffer's state, in words: its counts, and the indirect arguments that follow from them.
export const WRITTEN = 0;
export const NEEDED = 1;
export const STAGE_DISPATCH = 2;
export const SCAN_DISPATCH = 5;
/** A draw for each number of vertices that a primitive may become, from 1 up. */
export const DRAWS = 8;
export const STATE_WORDS = DRAWS + MOST_EXPANSION * 4;

export function drawOffset(verticesEach: number): number {
  return (DRAWS + (verticesEach - 1) * 4) * 4;
}

export function stageColumns(count: number): number {
  return Math.min(Math.ceil(count / GROUP_SIZE), ROW_GROUPS);
}

export function stageRows(count: number): number {
  return Math.ceil(count / (GROUP_SIZE * ROW_GROUPS));
}

export function scanGroups(count: number): number {
  return Math.ceil(count / (GROUP_SIZE * BLOCK_SIZE));
}

/** The state of a buffer that has been given `count` primitives. The scan writes the same. */
export function stateFor(count: number): Uint32Array<ArrayBuffer> {
  const state = new Uint32Array(STATE_WORDS);
  state.set([count, count, stageColumns(count), stageRows(count), 1, scanGroups(count), 1, 1]);
  for (let each = 1; each <= MOST_EXPANSION; each++) {
    state.set([count * each, 1], drawOffset(each) / 4);
  }
  return state;
}

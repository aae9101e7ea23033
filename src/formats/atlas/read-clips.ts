import { checkLimit, type Limits } from '../../errors/file-limits.js';
import type { JsonValue } from '../json/json-value.js';
import type { ClipData, FrameData } from './atlas-data.js';

const DIRECTIONS = {
  forward: { loop: 'repeat', reversed: false },
  reverse: { loop: 'repeat', reversed: true },
  pingpong: { loop: 'pingPong', reversed: false },
  pingpong_reverse: { loop: 'pingPong', reversed: true },
} as const;

/** Aseprite's tags. A sheet that has durations and no tags is one clip, named `default`. */
export function readTags(
  json: JsonValue,
  frames: readonly FrameData[],
  limits: Limits,
): ClipData[] {
  const indices = frames.map((_, index) => index);
  const tags = json.items();
  if (tags.length === 0 && frames.some(({ duration }) => duration !== undefined)) {
    return [{ name: 'default', frames: indices, loop: 'repeat', passes: Infinity }];
  }
  let total = 0;
  return tags.map((tag) => {
    const from = tag.get('from').index(frames);
    const to = tag.get('to').index(frames);
    if (to < from) throw tag.get('to').fault(`is ${to}, which is before its "from", ${from}`);
    total += to - from + 1;
    // Tags cost a few bytes each however long they are, so a small file could ask for gigabytes.
    checkLimit(limits, 'objects', total, 'The number of frames in its frameTags');
    const { loop, reversed } = tag.get('direction').choice(DIRECTIONS, 'forward');
    const span = indices.slice(from, to + 1);
    const passes = readRepeat(tag.get('repeat')) || Infinity;
    return {
      name: tag.get('name').string(),
      frames: reversed ? span.reverse() : span,
      loop,
      passes,
    };
  });
}

/**
 * TexturePacker's lists of names.
 *
 * @param known Undefined if other files hold some of the frames.
 */
export function readAnimations(
  json: JsonValue,
  known: ReadonlySet<string> | undefined,
): ClipData[] {
  return json.keys().map((name) => {
    const frames = json
      .get(name)
      .items()
      .map((item) => {
        const frame = item.string();
        if (known?.has(frame) === false) throw item.fault(`is "${frame}", which is not a frame`);
        return frame;
      });
    if (frames.length === 0) throw json.get(name).fault('has no frames');
    return { name, frames, loop: 'repeat', passes: Infinity };
  });
}

/** Aseprite writes the count as text. */
function readRepeat(json: JsonValue): number {
  const value = json.unchecked;
  return typeof value === 'string' && /^\d{1,9}$/.test(value) ? Number(value) : json.count(0);
}

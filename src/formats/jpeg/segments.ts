import { concatBytes } from '../concat-bytes.js';
import { invalidJpeg } from './jpeg-errors.js';

export const markers = {
  baselineFrame: 0xc0,
  progressiveFrame: 0xc2,
  huffmanTables: 0xc4,
  firstRestart: 0xd0,
  startOfImage: 0xd8,
  endOfImage: 0xd9,
  scan: 0xda,
  quantisationTables: 0xdb,
  restartInterval: 0xdd,
  jfif: 0xe0,
  exif: 0xe1,
  adobe: 0xee,
} as const;

export interface Segment {
  readonly marker: number;
  /** What follows the marker and the length. */
  readonly body: Uint8Array;
  /** For a scan, the compressed data after it, split at its restart markers. */
  readonly intervals: Uint8Array[];
}

/** Splits a whole file into segments. Padding between them is skipped, as a browser skips it. */
export function readSegments(bytes: Uint8Array): Segment[] {
  if (bytes[0] !== 0xff || bytes[1] !== markers.startOfImage) {
    throw invalidJpeg('it does not start with the JPEG signature');
  }
  const segments: Segment[] = [];
  for (let offset = 2; ;) {
    const { start, end } = findMarker(bytes, offset);
    const marker = bytes[end - 1];
    const previous = segments.at(-1);
    if (previous?.marker === markers.scan) previous.intervals.push(bytes.subarray(offset, start));
    if (marker === markers.endOfImage) return segments;

    offset = end;
    if (marker >= markers.firstRestart && marker < markers.firstRestart + 8) continue;
    const length = uint16At(bytes, end);
    offset += length;
    if (Math.max(offset, end + 2) > bytes.length) throw invalidJpeg('it is cut short in a segment');
    if (length < 2) throw invalidJpeg(`the segment at byte ${start} has a length of ${length}`);
    segments.push({ marker, body: bytes.subarray(end + 2, offset), intervals: [] });
  }
}

export function writeSegments(segments: readonly Segment[]): Uint8Array {
  const parts = segments.flatMap(({ marker, body, intervals }) => [
    [0xff, marker, (body.length + 2) >> 8, (body.length + 2) & 0xff],
    body,
    ...intervals.flatMap((data, i) =>
      i === 0 ? [data] : [[0xff, markers.firstRestart + ((i - 1) % 8)], data],
    ),
  ]);
  return concatBytes([[0xff, markers.startOfImage], ...parts, [0xff, markers.endOfImage]]);
}

/** The rest of the body of the first such segment that starts with `tag`. */
export function findTagged(
  segments: readonly Segment[],
  marker: number,
  tag: string,
): Uint8Array | undefined {
  const hasTag = ({ body }: Segment) =>
    String.fromCharCode(...body.subarray(0, tag.length)) === tag;
  return segments.find((s) => s.marker === marker && hasTag(s))?.body.subarray(tag.length);
}

export function uint16At(bytes: Uint8Array, offset: number): number {
  return (bytes[offset] << 8) | bytes[offset + 1];
}

/** A marker is one or more 0xff bytes, then a byte that is not zero. */
function findMarker(bytes: Uint8Array, from: number): { start: number; end: number } {
  for (let start = bytes.indexOf(0xff, from); start >= 0;) {
    let code = start + 1;
    while (bytes[code] === 0xff) code++;
    if (code < bytes.length && bytes[code] !== 0) return { start, end: code + 1 };
    start = bytes.indexOf(0xff, code);
  }
  throw invalidJpeg('it is cut short before its end marker');
}

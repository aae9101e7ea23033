import type { Area, FrameData, FrameMarks } from '../../formats/atlas/atlas-data.js';

/** A frame whose original is `part` of this one's. */
export function cropFrame(frame: FrameData, part: Area, { pivot, border }: FrameMarks): FrameData {
  const { region, rotated } = frame;
  const x = part.x - frame.trimX;
  const y = part.y - frame.trimY;
  const onPage = rotated
    ? { x: region.width - y - part.height, y: x, width: part.height, height: part.width }
    : { ...part, x, y };
  const [left, width] = overlap(onPage.x, onPage.width, region.width);
  const [top, height] = overlap(onPage.y, onPage.height, region.height);
  return {
    ...frame,
    region: { x: region.x + left, y: region.y + top, width, height },
    width: part.width,
    height: part.height,
    trimX: Math.max(-x, 0),
    trimY: Math.max(-y, 0),
    pivot,
    border,
  };
}

function overlap(start: number, length: number, limit: number): [start: number, length: number] {
  const [from, to] = [start, start + length].map((end) => Math.min(Math.max(end, 0), limit));
  return [from, to - from];
}

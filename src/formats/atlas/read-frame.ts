import type { JsonValue } from '../json/json-value.js';
import type { Area, FrameData, FrameMarks } from './atlas-data.js';

export function readFrame(json: JsonValue, name: string, page: number): FrameData {
  const place = json.get('frame');
  // The size is that of the upright picture, even for one that lies turned.
  const [x, y, w, h] = ['x', 'y', 'w', 'h'].map((key) => place.get(key).count());
  const rotated = json.get('rotated').boolean();
  const trim = json.get('spriteSourceSize');
  const width = json.get('sourceSize').get('w').count(w);
  const height = json.get('sourceSize').get('h').count(h);
  const pivot = json.get('anchor').optional ?? json.get('pivot').optional;
  const duration = json.get('duration').optional?.count();
  return {
    name,
    page,
    region: { x, y, width: rotated ? h : w, height: rotated ? w : h },
    rotated,
    width,
    height,
    trimX: trim.get('x').number(0),
    trimY: trim.get('y').number(0),
    pivot: pivot && { x: pivot.get('x').number() * width, y: pivot.get('y').number() * height },
    border: readBorder(json, { width, height }),
    duration: duration === undefined ? undefined : duration / 1000,
    field: place.path,
  };
}

export function readArea(json: JsonValue): Area {
  return {
    x: json.get('x').number(),
    y: json.get('y').number(),
    width: json.get('w').count(),
    height: json.get('h').count(),
  };
}

type Size = Pick<Area, 'width' | 'height'>;

/** The border that a nine-slice's middle leaves around it. */
export function borderAround(middle: JsonValue, size: Size): FrameMarks['border'] {
  const { x, y, width, height } = readArea(middle);
  return { left: x, top: y, right: size.width - x - width, bottom: size.height - y - height };
}

/** TexturePacker writes the sides for PixiJS, and the middle for Phaser. */
function readBorder(json: JsonValue, size: Size): FrameMarks['border'] {
  const sides = json.get('borders');
  if (sides.exists) {
    const side = (name: string): number => sides.get(name).count();
    return { left: side('left'), top: side('top'), right: side('right'), bottom: side('bottom') };
  }
  const middle = json.get('scale9Borders');
  const enabled = json.get('scale9Enabled').optional?.boolean() ?? true;
  return middle.exists && enabled ? borderAround(middle, size) : undefined;
}

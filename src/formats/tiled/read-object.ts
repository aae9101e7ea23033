import { mergeProperties, readProperties } from './read-properties.js';
import type { TiledElement } from './tiled-element.js';
import type { TiledFile } from './tiled-file.js';
import type { TiledObject, TiledText } from './tiled-map.js';

const SHAPES = ['ellipse', 'capsule', 'point', 'polygon', 'polyline', 'text'] as const;

/** Tiled 1.9 alone wrote `class`. */
export function readClass(element: TiledElement): string {
  return element.string('type', '') || element.string('class', '');
}

/** What the element leaves out comes from its template. */
export function readObject(
  element: TiledElement,
  file: TiledFile,
  template?: TiledObject,
): TiledObject {
  file.tally.add('objects', 1, 'The number of its objects');
  const cell = element.count('gid', template?.cell ?? 0);
  const marked = SHAPES.find((shape) => element.marks(shape));
  const text = element.child('text');
  return {
    id: element.count('id', 0),
    name: element.string('name', template?.name ?? ''),
    className: readClass(element) || (template?.className ?? ''),
    properties: mergeProperties(file, template?.properties, readProperties(element, file)),
    shape: cell ? 'tile' : (marked ?? template?.shape ?? 'rectangle'),
    ...element.point('', 0),
    width: element.number('width', template?.width ?? 0),
    height: element.number('height', template?.height ?? 0),
    angle: element.has('rotation')
      ? (element.number('rotation') * Math.PI) / 180
      : (template?.angle ?? 0),
    visible: element.boolean('visible', template?.visible ?? true),
    opacity: element.share('opacity', template?.opacity ?? 1),
    cell,
    points:
      marked === 'polygon' || marked === 'polyline'
        ? element.points(marked)
        : (template?.points ?? []),
    text: text ? readText(text) : template?.text,
  };
}

function readText(text: TiledElement): TiledText {
  return {
    text: text.content('text'),
    fontFamily: text.string('fontfamily', 'sans-serif'),
    size: text.number('pixelsize', 16),
    ...(text.color('color') ?? { color: 0, alpha: 1 }),
    wrap: text.boolean('wrap'),
    bold: text.boolean('bold'),
    italic: text.boolean('italic'),
    underline: text.boolean('underline'),
    strikeout: text.boolean('strikeout'),
    kerning: text.boolean('kerning', true),
    align: text.word('halign', ['left', 'center', 'right', 'justify'], 'left'),
    verticalAlign: text.word('valign', ['top', 'center', 'bottom'], 'top'),
  };
}

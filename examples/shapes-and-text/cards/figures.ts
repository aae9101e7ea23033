import { Polygon } from 'mortise';
import { COLORS, RAINBOW, type Art } from '../art.js';
import type { Card } from '../card.js';

const TURN = Math.PI * 2;

export const circles: Card = {
  title: 'Circles, rings and arcs',
  draw({ shapes, time }) {
    RAINBOW.forEach((color, at) => {
      const stroke = [undefined, 10, 5, 2, 1][at];
      shapes.circle({ x: 34 + at * 43, y: 62, radius: 17, stroke, color });
    });

    const cuts = [0, 0.34, 0.58, 0.76, 0.9, 1].map((share) => share * TURN + time * 0.2);
    RAINBOW.forEach((color, at) => {
      shapes.arc({ x: 68, y: 138, radius: 44, start: cuts[at], end: cuts[at + 1] - 0.04, color });
    });

    for (let at = 0; at < 3; at++) {
      const ring = { x: 172, y: 138, radius: 44 - at * 12, stroke: 9, color: RAINBOW[at] };
      const end = TURN * (0.3 + 0.3 * Math.sin(time * 0.7 + at * 1.2 + 0.5));
      shapes.circle({ ...ring, alpha: 0.15 });
      shapes.arc({ ...ring, start: -TURN / 4, end, cap: 'round' });
    }
  },
};

export const rectangles: Card = {
  title: 'Rounded rectangles',
  draw(pen) {
    const { shapes } = pen;
    [0, 6, 12, 20].forEach((radius, at) => {
      const box = { x: 19 + at * 54, width: 40, height: 40, radius, color: RAINBOW[at] };
      shapes.rectangle({ ...box, y: 46 });
      pen.caption(`radius ${radius}`, box.x + 20, 94);
      shapes.rectangle({
        ...box,
        y: 130,
        stroke: 1 + at * 2,
        radius: radius / 2,
        rotation: pen.time * 0.3 + at * 0.2,
      });
    });
  },
};

/** A closed curve about a point, as `x, y, x, y…`. */
function ring(corners: number, radiusAt: (corner: number) => number, x = 0, y = 0): number[] {
  return Array.from({ length: corners }, (_, at) => {
    const angle = (at * TURN) / corners;
    return [x + radiusAt(at) * Math.cos(angle), y + radiusAt(at) * Math.sin(angle)];
  }).flat();
}

const TEETH = ring(48, (corner) => (corner % 4 < 2 ? 70 : 56));
const HOLES = [
  ring(6, () => 11),
  ...[0, 1, 2, 3, 4].map((at) =>
    ring(20, () => 12, 34 * Math.cos((at * TURN) / 5), 34 * Math.sin((at * TURN) / 5)),
  ),
];
const COG = new Polygon(TEETH, HOLES);

export const polygon: Card = {
  title: 'A concave polygon with holes',
  draw({ shapes, time }) {
    const [cos, sin] = [Math.cos(time * 0.2), Math.sin(time * 0.2)];
    shapes.line({ x1: 14, y1: 114, x2: 226, y2: 114, width: 6, dash: [6, 4], color: COLORS.sky });
    shapes.polygon(COG, { x: 120, y: 114, rotation: time * 0.2, color: 0xd99a30 });
    // A polygon's edges are hard, so a line goes over them.
    for (const outline of [TEETH, ...HOLES]) {
      const turned = outline.map((value, at) =>
        at % 2
          ? 114 + outline[at - 1] * sin + value * cos
          : 120 + value * cos - outline[at + 1] * sin,
      );
      shapes.polyline(turned, { width: 2, closed: true, snap: false, color: COLORS.gold });
    }
  },
};

const POND = ring(24, () => 17, 58, 96);
const FIELDS = [
  {
    color: COLORS.sky,
    outline: [16, 56, 112, 42, 98, 104, 134, 128, 84, 184, 22, 168],
    holes: [POND],
  },
  {
    color: COLORS.mint,
    outline: [112, 42, 222, 52, 190, 92, 224, 122, 134, 128, 98, 104],
    holes: [],
  },
  { color: COLORS.violet, outline: [134, 128, 224, 122, 212, 182, 150, 166, 84, 184], holes: [] },
].map((field) => ({ ...field, shape: new Polygon(field.outline, field.holes) }));

export const texturedPolygons = ({ scales }: Art): Card => ({
  title: 'One texture across three',
  draw({ shapes, time }) {
    for (const { shape, color } of FIELDS) {
      shapes.polygon(shape, { texture: scales, tileScale: 0.6, offsetX: time * 6, color });
    }
    for (const outline of [POND, ...FIELDS.map((field) => field.outline)]) {
      shapes.polyline(outline, { width: 1.5, closed: true, join: 'round', color: COLORS.white });
    }
  },
});

export const panels = ({ panel, scales }: Art): Card => ({
  title: 'Nine-slice and tiled',
  draw(pen) {
    const { shapes, time } = pen;
    const width = 132 + 18 * Math.sin(time);
    const slices = { border: 24, borderScale: 0.6 };
    shapes.nineSlice(panel, { x: 16, y: 42, width: 40, height: 54, ...slices });
    shapes.nineSlice(panel, { x: 68, y: 42, width, height: 54, ...slices });
    pen.caption('it stretches', 68 + width / 2, 62);
    shapes.tiled(scales, {
      x: 18,
      y: 110,
      width: width + 48,
      height: 72,
      tileScale: 0.5,
      tint: COLORS.coral,
    });
  },
});

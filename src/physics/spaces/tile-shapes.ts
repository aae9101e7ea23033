import type { Shape2D, TilesShape } from '../../interfaces/physics.js';
import type { MapLayer, Tile, TileFlips } from '../../interfaces/tile-layers.js';
import type { TileMap } from '../../interfaces/tile-maps.js';
import { cosine, sine } from '../angles.js';
import { mergeCells, type Cell } from './merge-cells.js';

export type PlainShape = Exclude<Shape2D, TilesShape>;
type Drawn = Tile['shapes'][number];
type Corner = [x: number, y: number];

interface Placed {
  readonly shape: PlainShape;
  readonly x: number;
  readonly y: number;
}

const CORNERS_OF_A_CURVE = 16;

/** The solid parts of a tile layer, in the map's pixels. */
export function tileShapes({ map, layer: name, solid }: TilesShape): Placed[] {
  const layer = map.tileLayer(name);
  const { tileWidth: width, tileHeight: height } = map;
  const placed: Placed[] = [];
  const place = (shape: PlainShape, column: number, row: number, right = 0, down = 0): void => {
    let { x, y } = map.cellToWorld(column, row);
    for (let next: MapLayer | undefined = layer; next; next = next.group) {
      x += next.offsetX;
      y += next.offsetY;
    }
    placed.push({ shape, x: x + right, y: y + down });
  };

  const whole: Cell[] = [];
  const diamond = [0, -height / 2, width / 2, 0, 0, height / 2, -width / 2, 0];
  layer.forEach((tile, column, row) => {
    if (solid && !solid(tile)) return;
    if (map.orientation === 'orthogonal' && fillsCell(tile, map)) whole.push({ column, row });
    else if (tile.shapes.length === 0) place({ shape: 'convex', points: diamond }, column, row);
    else {
      const flips = layer.getFlips(column, row);
      for (const drawn of tile.shapes) {
        const shape = shapeOf(drawn, tile, flips);
        // A tile stands on the bottom left of its cell.
        if (shape) place(shape, column, row, -width / 2, height / 2);
      }
    }
  });
  for (const { column, row, columns, rows } of mergeCells(whole)) {
    const size = [columns * width, rows * height];
    place({ shape: 'box', size }, column, row, (size[0] - width) / 2, (size[1] - height) / 2);
  }
  return placed;
}

function fillsCell({ shapes, source }: Tile, { tileWidth, tileHeight }: TileMap): boolean {
  const covers = ({ shape, x, y, width, height, angle }: Drawn) =>
    shape === 'rectangle' && !x && !y && !angle && width === tileWidth && height === tileHeight;
  const fits = source.width === tileWidth && source.height === tileHeight;
  return shapes.length === 0 || (fits && shapes.every(covers));
}

/** From the tile's bottom left. */
function shapeOf(drawn: Drawn, { source }: Tile, flips: TileFlips): PlainShape | undefined {
  const [width, height] = flips.diagonal
    ? [source.height, source.width]
    : [source.width, source.height];
  const [sin, cos] = [sine(drawn.angle), cosine(drawn.angle)];
  const corners = cornersOf(drawn).map(([alongX, alongY]): Corner => {
    let x = drawn.x + alongX * cos - alongY * sin;
    let y = drawn.y + alongX * sin + alongY * cos;
    if (flips.diagonal) [x, y] = [y, x];
    return [flips.flipX ? width - x : x, flips.flipY ? -y : y - height];
  });
  if (corners.length < 2) return undefined;
  const closed = drawn.shape !== 'polyline';
  const points = corners.flat();
  return closed && isConvex(corners)
    ? { shape: 'convex', points }
    : { shape: 'polyline', points, closed };
}

function cornersOf({ shape, width, height, points }: Drawn): Corner[] {
  if (shape === 'polygon' || shape === 'polyline') return points.map(({ x, y }) => [x, y]);
  if (!(width > 0 && height > 0)) return [];
  if (shape === 'rectangle') {
    return [
      [0, 0],
      [width, 0],
      [width, height],
      [0, height],
    ];
  }
  if (shape !== 'ellipse' && shape !== 'capsule') return [];
  const radius = Math.min(width, height) / 2;
  const [radiusX, radiusY] = shape === 'capsule' ? [radius, radius] : [width / 2, height / 2];
  return Array.from({ length: CORNERS_OF_A_CURVE }, (_, at) => {
    const angle = ((at + 0.5) / CORNERS_OF_A_CURVE) * 2 * Math.PI;
    const [x, y] = [cosine(angle), sine(angle)];
    return [
      (x > 0 ? width - radiusX : radiusX) + x * radiusX,
      (y > 0 ? height - radiusY : radiusY) + y * radiusY,
    ];
  });
}

function isConvex(corners: Corner[]): boolean {
  const bends = corners.map(([x, y], at) => {
    const [next, last] = [1, 2].map((ahead) => corners[(at + ahead) % corners.length]);
    return (next[0] - x) * (last[1] - y) - (next[1] - y) * (last[0] - x);
  });
  return bends.some((bend) => bend > 1e-6) !== bends.some((bend) => bend < -1e-6);
}

import {
  FLAG_SHIFT,
  FLIP_DIAGONAL,
  FLIP_X,
  FLIP_Y,
  GID_MASK,
  TURN_120,
} from '../../formats/tiled/cells.js';
import type { TiledObject, TiledPoint } from '../../formats/tiled/tiled-map.js';
import type { MapObject, ObjectLayer } from '../../interfaces/tile-layers.js';
import { Box } from './box.js';
import { lineage, type MapParts } from './layer.js';
import type { Fitting, TilePicture } from './tile-picture.js';

/** A tile object as it is drawn, from its layer's origin. */
export interface LooseTile {
  readonly object: MapObject;
  readonly tile: TilePicture;
  readonly flags: number;
  readonly angle: number;
  readonly opacity: number;
  readonly fitting: Fitting;
  readonly box: Box;
}

/** Brings an object from Tiled's measures into the world's. */
export function placeObject(
  { cell, ...written }: TiledObject,
  layer: ObjectLayer,
  { lattice, catalog }: MapParts,
): { object: MapObject; loose?: LooseTile } {
  const place = lattice.projectPlace(written);
  const shape: MapObject = {
    ...written,
    x: lineage(layer).reduce((sum, { offsetX }) => sum + offsetX, place.x),
    y: lineage(layer).reduce((sum, { offsetY }) => sum + offsetY, place.y),
    points: cornersOf(written).map((corner) => lattice.projectStep(corner)),
    layer,
    tile: undefined,
    look: undefined,
    spawned: false,
  };
  if (!cell) return { object: shape };

  const tile = catalog.get(cell & GID_MASK);
  const { source } = tile;
  const { orientation } = lattice.grid;
  const width = written.width || source.width;
  const height = written.height || source.height;
  const anchor = tile.tileset.objectAnchor ?? { x: orientation === 'isometric' ? 0.5 : 0, y: 1 };
  const fitting = tile.fit(width, height);
  const flags = cell >>> FLAG_SHIFT;
  const swing = flags & FLIP_DIAGONAL && orientation !== 'hexagonal' ? fitting.swing : 0;
  const toCenterX = fitting.x + swing - anchor.x * width;
  const toCenterY = fitting.y + swing + (1 - anchor.y) * height;
  const [cos, sin] = [Math.cos(written.angle), Math.sin(written.angle)];
  const x = place.x + toCenterX * cos - toCenterY * sin;
  const y = place.y + toCenterX * sin + toCenterY * cos;
  const radius = Math.hypot(fitting.width, fitting.height) / 2;
  const box = new Box();
  if (written.angle || flags & (FLIP_DIAGONAL | TURN_120)) box.hold(x, y, radius, radius);
  else box.hold(x, y, Math.abs(fitting.width) / 2, Math.abs(fitting.height) / 2);
  const look = {
    source,
    originX: source.width * (0.5 - toCenterX / fitting.width),
    originY: source.height * (0.5 - toCenterY / fitting.height),
    flipX: (flags & FLIP_X) !== 0,
    flipY: (flags & FLIP_Y) !== 0,
    alpha: written.opacity,
  };
  const object = { ...shape, width, height, tile, look };
  const { angle, opacity } = written;
  const placed = { x, y, width: fitting.width, height: fitting.height, swing: 0 };
  return { object, loose: { object, tile, flags, angle, opacity, fitting: placed, box } };
}

function cornersOf({
  shape,
  points,
  width,
  height,
}: Omit<TiledObject, 'cell'>): readonly TiledPoint[] {
  if (shape !== 'rectangle') return points;
  return [
    { x: 0, y: 0 },
    { x: width, y: 0 },
    { x: width, y: height },
    { x: 0, y: height },
  ];
}

import { FLAG_SHIFT, GID_MASK } from '../../formats/tiled/cells.js';
import type { TiledObject, TiledPoint } from '../../formats/tiled/tiled-map.js';
import type { MapObject, ObjectLayer } from '../../interfaces/tile-layers.js';
import { Brush } from './brush.js';
import { lineage, type MapParts } from './layer.js';
import type { TilePicture } from './tile-picture.js';

/** A tile object as it is drawn, from its layer's origin. */
export interface LooseTile {
  readonly object: MapObject;
  readonly tile: TilePicture;
  readonly pose: Brush;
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
  const pose = new Brush();
  const swing = pose.orient(cell >>> FLAG_SHIFT, orientation === 'hexagonal') ? fitting.swing : 0;
  const toCenterX = fitting.x + swing - anchor.x * width;
  const toCenterY = fitting.y + swing + (1 - anchor.y) * height;
  const [cos, sin] = [Math.cos(written.angle), Math.sin(written.angle)];
  pose.x = place.x + toCenterX * cos - toCenterY * sin;
  pose.y = place.y + toCenterX * sin + toCenterY * cos;
  pose.width = fitting.width;
  pose.height = fitting.height;
  pose.rotation += written.angle;
  pose.alpha = Math.max(0, Math.min(written.opacity, 1));
  const look = {
    source,
    originX: source.width * (0.5 - toCenterX / fitting.width),
    originY: source.height * (0.5 - toCenterY / fitting.height),
    flipX: pose.flipX,
    flipY: pose.flipY,
    alpha: pose.alpha,
  };
  const object = { ...shape, width, height, tile, look };
  return { object, loose: { object, tile, pose } };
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

import type { TiledTileset } from './tiled-map.js';

/** A cell is a global tile id, with four flags above it. */
export const GID_MASK = 0x0fffffff;
export const FLAG_SHIFT = 28;

// The flags, once shifted down.
export const FLIP_X = 8;
export const FLIP_Y = 4;
/** On a hexagonal map, a turn of 60 degrees. */
export const FLIP_DIAGONAL = 2;
export const TURN_120 = 1;

/** How far from 0 a column or a row may be. */
export const FARTHEST_CELL = 2 ** 28;

export function tilesetOf(
  tilesets: readonly TiledTileset[],
  gid: number,
): TiledTileset | undefined {
  return tilesets.findLast(({ firstGid }) => firstGid <= gid);
}

export function hasTile({ image, tileCount, tiles }: TiledTileset, id: number): boolean {
  return image ? id < (tileCount ?? Infinity) : tiles.get(id)?.image !== undefined;
}

export function isKnownGid(tilesets: readonly TiledTileset[], gid: number): boolean {
  const tileset = tilesetOf(tilesets, gid);
  return tileset !== undefined && hasTile(tileset, gid - tileset.firstGid);
}

/** How many tiles fit across `length` pixels of a tileset's image. */
export function tilesAcross(
  length: number,
  tile: number,
  { margin, spacing }: Pick<TiledTileset, 'margin' | 'spacing'>,
): number {
  return Math.max(0, Math.floor((length - margin + spacing) / (tile + spacing)));
}

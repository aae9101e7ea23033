import type { TiledLayer, TiledMap } from '../../formats/tiled/tiled-map.js';
import type { TileMap } from '../../interfaces/tile-maps.js';
import { Box } from './box.js';
import type { Easel } from './easel.js';
import { GridLayer } from './grid-layer.js';
import { Lattice } from './lattice.js';
import { Group, type MapParts } from './layer.js';
import { LooseLayer } from './loose-layer.js';
import { PictureLayer } from './picture-layer.js';
import { TileCatalog } from './tile-catalog.js';

/** Far behind a sprite's depth of 0. */
const FRONT_DEPTH = 1000;

/** Keeps nothing of the description's cells, which the layers store in their own way. */
export function buildLayers(
  { layers: written, ...map }: TiledMap,
  textureOf: TileCatalog['textureOf'],
  easel: Easel,
): MapParts & Pick<TileMap, 'layers'> {
  const lattice = new Lattice(map);
  const groups: Group[] = [];
  for (const group of map.groups) groups.push(new Group(group, groups));
  const { infinite } = map;
  const extent = infinite ? new Box() : boxAroundGrid(lattice);
  const parts = {
    lattice,
    catalog: new TileCatalog(map, textureOf),
    easel,
    extent,
    infinite,
    groups,
  };
  const layers = written.map((one, index) => {
    const layer = buildLayer(one, parts);
    layer.depth = FRONT_DEPTH + written.length - 1 - index;
    for (let at = one.group; at !== undefined; at = map.groups[at].group) {
      groups[at].layers.push(layer);
    }
    return layer;
  });
  return { ...parts, layers };
}

function buildLayer(written: TiledLayer, parts: MapParts): TileMap['layers'][number] {
  if (written.kind === 'tiles') return new GridLayer(written, parts);
  return written.kind === 'objects'
    ? new LooseLayer(written, parts)
    : new PictureLayer(written, parts);
}

/** The outermost cells are among the two nearest to each corner, along each axis. */
function boxAroundGrid(lattice: Lattice): Box {
  const box = new Box();
  const center = { x: 0, y: 0 };
  const ends = (count: number): number[] =>
    [0, 1, count - 2, count - 1].filter((at) => at >= 0 && at < count);
  for (const column of ends(lattice.grid.width)) {
    for (const row of ends(lattice.grid.height)) {
      lattice.center(column, row, center);
      box.hold(center.x, center.y, lattice.cellWidth / 2, lattice.cellHeight / 2);
    }
  }
  return box;
}

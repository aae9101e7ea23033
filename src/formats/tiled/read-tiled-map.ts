import { DEFAULT_LIMITS, type Limits } from '../../errors/file-limits.js';
import { MortiseError } from '../../errors/mortise-error.js';
import type { ReadSideFile } from '../model/side-files.js';
import { Tally } from '../tally.js';
import { CellReader } from './cell-reader.js';
import { FARTHEST_CELL } from './cells.js';
import { LayerReader } from './layer-reader.js';
import { ObjectReader } from './object-reader.js';
import { openTiledFile } from './open-tiled-file.js';
import { readProperties } from './read-properties.js';
import { readTileset } from './read-tileset.js';
import type { TiledElement } from './tiled-element.js';
import { TiledFile } from './tiled-file.js';
import type { TiledGrid, TiledMap } from './tiled-map.js';

const ORIENTATIONS = ['orthogonal', 'isometric', 'staggered', 'hexagonal'] as const;
const ORDERS = ['right-down', 'right-up', 'left-down', 'left-up'] as const;

/**
 * Reads a TMX or JSON map with its tilesets and templates, but not its images. An error names the
 * field, and the file if it is not the map: the caller adds the map's name.
 */
export async function readTiledMap(
  bytes: Uint8Array,
  read: ReadSideFile,
  limits: Limits = DEFAULT_LIMITS,
): Promise<TiledMap> {
  return describeMap(openTiledFile(bytes, 'map', limits), read, limits);
}

export async function describeMap(
  root: TiledElement,
  read: ReadSideFile,
  limits: Limits,
): Promise<TiledMap> {
  const file = new TiledFile(read, new Tally(limits));
  const grid = { ...readGrid(root), infinite: root.boolean('infinite') };
  const tilesets = await Promise.all(root.list('tilesets').map((one) => readTileset(one, file)));
  tilesets.sort((a, b) => a.firstGid - b.firstGid);
  const reader = new LayerReader(
    file,
    new CellReader(grid, tilesets, file.tally),
    new ObjectReader(file, tilesets),
  );
  await reader.readWithin(root);
  return {
    ...grid,
    className: root.string('class', ''),
    properties: readProperties(root, file),
    background: root.color('backgroundcolor'),
    parallaxOrigin: root.point('parallaxorigin', 0),
    tilesets,
    layers: reader.layers,
    groups: reader.groups,
    warnings: reader.warnings,
  };
}

function readGrid(root: TiledElement): TiledGrid {
  if (root.raw('orientation') === 'oblique') {
    const advice = `Its orientation is oblique, and Mortise reads ${ORIENTATIONS.join(', ')}.`;
    throw new MortiseError('format-unsupported', advice);
  }
  const orientation = root.word('orientation', ORIENTATIONS, 'orthogonal');
  const isStaggered = orientation === 'staggered' || orientation === 'hexagonal';
  const tileWidth = root.whole('tilewidth', isStaggered ? 2 : 1, 65536);
  const tileHeight = root.whole('tileheight', isStaggered ? 2 : 1, 65536);
  const staggerAxis = root.word('staggeraxis', ['x', 'y'], 'y');
  const longestSide = staggerAxis === 'x' ? tileWidth : tileHeight;
  const order = root.word('renderorder', ORDERS, 'right-down');
  return {
    orientation,
    width: root.whole('width', 0, FARTHEST_CELL),
    height: root.whole('height', 0, FARTHEST_CELL),
    tileWidth,
    tileHeight,
    staggerAxis,
    staggerIndex: root.word('staggerindex', ['odd', 'even'], 'odd'),
    hexSide: orientation === 'hexagonal' ? root.whole('hexsidelength', 0, longestSide, 0) : 0,
    leftward: orientation === 'orthogonal' && order.startsWith('left'),
    upward: orientation === 'orthogonal' && order.endsWith('up'),
  };
}

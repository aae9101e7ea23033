import { GID_MASK, hasTile, tilesAcross } from './cells.js';
import { readClass, readObject } from './read-object.js';
import { readProperties } from './read-properties.js';
import type { TiledElement } from './tiled-element.js';
import type { TiledFile } from './tiled-file.js';
import type { TiledPoint, TiledTile, TiledTileset } from './tiled-map.js';

/** Three rows of three, and then the default. */
const ALIGNMENTS =
  'topleft top topright left center right bottomleft bottom bottomright unspecified'.split(' ');

/** Reads a tileset that is written in place, or the file that stands for it. */
export async function readTileset(
  element: TiledElement,
  file: TiledFile,
  firstGid = element.whole('firstgid', 1, GID_MASK),
): Promise<TiledTileset> {
  if (!element.has('source')) return { ...(await readBody(element, file)), firstGid };
  return file.follow(element, 'source', async (root, own) => ({
    ...(await readBody(root, own)),
    firstGid,
    path: own.path,
  }));
}

async function readBody(element: TiledElement, file: TiledFile): Promise<TiledTileset> {
  file.tally.add('objects', 1, 'The number of its tilesets');
  const image = element.image();
  const size = (field: string): number =>
    image ? element.whole(field, 1, 65536) : element.count(field, 0);
  const [tileWidth, tileHeight] = [size('tilewidth'), size('tileheight')];
  const gaps = { margin: element.count('margin', 0), spacing: element.count('spacing', 0) };
  const columns = element.count('columns', 0) || tilesAcross(image?.width ?? 0, tileWidth, gaps);
  const rows = tilesAcross(image?.height ?? 0, tileHeight, gaps);
  const tiles = new Map<number, TiledTile>();
  for (const tile of element.list('tiles')) tiles.set(tile.count('id'), await readTile(tile, file));
  const tileset: TiledTileset = {
    firstGid: 1,
    path: undefined,
    name: element.string('name', ''),
    properties: readProperties(element, file),
    image: file.image(image),
    tileWidth,
    tileHeight,
    ...gaps,
    columns: columns || undefined,
    tileCount: element.count('tilecount', 0) || columns * rows || undefined,
    offset: element.child('tileoffset')?.point('', 0) ?? { x: 0, y: 0 },
    objectAnchor: readAnchor(element),
    fitsGrid: element.word('tilerendersize', ['tile', 'grid'], 'tile') === 'grid',
    keepsAspect:
      element.word('fillmode', ['stretch', 'preserve-aspect-fit'], 'stretch') !== 'stretch',
    tiles,
  };
  for (const frame of element.list('tiles').flatMap((tile) => tile.list('animation'))) {
    const id = frame.count('tileid');
    if (!hasTile(tileset, id)) throw frame.fault('tileid', `is ${id}, which the tileset lacks`);
  }
  return tileset;
}

function readAnchor(tileset: TiledElement): TiledPoint | undefined {
  const at = ALIGNMENTS.indexOf(tileset.word('objectalignment', ALIGNMENTS, 'unspecified'));
  return at < 9 ? { x: (at % 3) / 2, y: Math.floor(at / 3) / 2 } : undefined;
}

async function readTile(tile: TiledElement, file: TiledFile): Promise<TiledTile> {
  file.tally.add('objects', 1, 'The number of its tiles');
  const shapes = [];
  for (const shape of tile.child('objectgroup')?.list('objects') ?? []) {
    const template = shape.has('template')
      ? await file.follow(shape, 'template', (root, own) =>
          Promise.resolve(readObject(root.child('object') ?? root, own)),
        )
      : undefined;
    shapes.push(readObject(shape, file, template));
  }
  return {
    className: readClass(tile),
    properties: readProperties(tile, file),
    image: file.image(tile.image()),
    part: { ...tile.point('', 0), width: tile.count('width', 0), height: tile.count('height', 0) },
    frames: tile.list('animation').map((frame) => ({
      id: frame.count('tileid'),
      duration: frame.count('duration') / 1000,
    })),
    shapes,
  };
}

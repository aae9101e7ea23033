import { GID_MASK, isKnownGid, tilesetOf } from './cells.js';
import { readObject } from './read-object.js';
import { mergeProperties } from './read-properties.js';
import { readTileset } from './read-tileset.js';
import type { TiledElement } from './tiled-element.js';
import type { TiledFile } from './tiled-file.js';
import type { TiledObject, TiledTileset } from './tiled-map.js';

/** Left for a tileset whose size only its image can tell. */
const ROOM_FOR_TILES = 2 ** 20;

/** Reads a map's objects, each with what it inherits from its template and its tile. */
export class ObjectReader {
  readonly #templates = new Map<string, TiledObject>();

  /** @param tilesets The map's. One that only a template uses is added. */
  constructor(
    private readonly file: TiledFile,
    private readonly tilesets: TiledTileset[],
  ) {}

  async read(element: TiledElement): Promise<TiledObject> {
    const template = element.has('template') ? await this.#template(element) : undefined;
    const object = readObject(element, this.file, template);
    if (!object.cell) return object;
    const gid = object.cell & GID_MASK;
    if (!isKnownGid(this.tilesets, gid)) {
      throw element.fault(
        element.has('gid') ? 'gid' : 'template',
        `gives tile ${gid}, which no tileset has`,
      );
    }
    const tileset = tilesetOf(this.tilesets, gid);
    const tile = tileset?.tiles.get(gid - tileset.firstGid);
    return {
      ...object,
      className: object.className || (tile?.className ?? ''),
      properties: mergeProperties(this.file, tile?.properties, object.properties),
    };
  }

  async #template(instance: TiledElement): Promise<TiledObject> {
    const path = this.file.resolve(instance.string('template'));
    const template =
      this.#templates.get(path) ??
      (await this.file.follow(instance, 'template', (root, file) =>
        this.#readTemplate(root, file),
      ));
    this.#templates.set(path, template);
    return template;
  }

  async #readTemplate(root: TiledElement, file: TiledFile): Promise<TiledObject> {
    const element = root.child('object');
    if (!element) throw root.fault('object', 'is missing');
    const object = readObject(element, file);
    if (!object.cell) return object;
    const reference = root.child('tileset');
    if (!reference) throw root.fault('tileset', 'is missing, and a tile object needs one');
    // A template numbers its tiles in its own way.
    const ownFirst = reference.count('firstgid');
    const gid = object.cell & GID_MASK;
    if (gid < ownFirst) throw element.fault('gid', `is ${gid}, which is below firstgid`);
    const { firstGid } = await this.#tileset(reference, file);
    return { ...object, cell: object.cell - ownFirst + firstGid };
  }

  async #tileset(reference: TiledElement, file: TiledFile): Promise<TiledTileset> {
    const path = file.resolve(reference.string('source'));
    const known = this.tilesets.find((tileset) => tileset.path === path);
    if (known) return known;
    const last = this.tilesets.at(-1);
    const added = await readTileset(reference, file, last ? last.firstGid + span(last) : 1);
    this.tilesets.push(added);
    return added;
  }
}

function span({ image, tileCount, tiles }: TiledTileset): number {
  if (image) return tileCount ?? ROOM_FOR_TILES;
  return [...tiles.keys()].reduce((most, id) => Math.max(most, id + 1), 1);
}

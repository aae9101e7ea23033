import { unknownName } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { MapOrientation, MapProperties, TiledMap } from '../../formats/tiled/tiled-map.js';
import type { Background } from '../../interfaces/draw-target.js';
import type { Entity } from '../../interfaces/entity.js';
import type { Rectangle, SpriteBatch } from '../../interfaces/sprite-batch.js';
import type {
  MapLayer,
  MapObject,
  MapView,
  Tile,
  TileLayer,
} from '../../interfaces/tile-layers.js';
import type { ObjectFactories, SpawnOptions, TileMap } from '../../interfaces/tile-maps.js';
import { buildLayers } from './build-layers.js';
import type { Easel } from './easel.js';
import { lineage, type MapParts } from './layer.js';
import type { MapTextures } from './map-textures.js';
import { spawnObjects } from './spawn-objects.js';

export class LoadedMap implements TileMap {
  readonly orientation: MapOrientation;
  readonly infinite: boolean;
  readonly width: number;
  readonly height: number;
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly className: string;
  readonly properties: MapProperties;
  readonly background: Background | undefined;
  readonly layers: TileMap['layers'];
  readonly groups: TileMap['groups'];
  readonly objects: readonly MapObject[];
  private readonly parts: MapParts;

  constructor(
    written: TiledMap,
    private readonly textures: MapTextures,
    easel: Easel,
    private readonly warn: (message: string) => void,
  ) {
    this.orientation = written.orientation;
    this.infinite = written.infinite;
    this.width = written.width;
    this.height = written.height;
    this.tileWidth = written.tileWidth;
    this.tileHeight = written.tileHeight;
    this.className = written.className;
    this.properties = written.properties;
    this.background = written.background;
    const built = buildLayers(written, textures.get, easel);
    this.parts = built;
    this.layers = built.layers;
    this.groups = built.groups;
    this.objects = this.layers.flatMap(objectsOf);
  }

  get bounds(): Rectangle {
    return this.parts.extent.rectangle;
  }

  layer(name: string): MapLayer {
    return findLayer('layer', name, [...this.layers, ...this.groups]);
  }

  tileLayer(name: string): TileLayer {
    return findLayer(
      'tile layer',
      name,
      this.layers.filter((layer) => layer.kind === 'tiles'),
    );
  }

  object(nameOrId: string | number): MapObject {
    const found = this.objects.find(({ name, id }) => name === nameOrId || id === nameOrId);
    if (found) return found;
    const names = new Set(this.objects.map(({ name }) => name).filter(Boolean));
    throw unknownName('object', String(nameOrId), names);
  }

  tile(id: number, tileset?: string): Tile {
    const { catalog } = this.parts;
    return tileset === undefined ? catalog.get(id) : catalog.inTileset(tileset, id);
  }

  cellToWorld(column: number, row: number, out = { x: 0, y: 0 }): typeof out {
    this.parts.lattice.center(column, row, out);
    return out;
  }

  worldToCell(x: number, y: number, out = { column: 0, row: 0 }): typeof out {
    this.parts.lattice.pick(x, y, out);
    return out;
  }

  draw(batch: SpriteBatch, view: MapView): void {
    for (const layer of this.layers) layer.draw(batch, view);
  }

  spawn(factories: ObjectFactories, options: SpawnOptions = {}): Entity[] {
    checkOptionNames('spawn', options, ['layer', 'parent']);
    const { layer, parent } = options;
    const holders = [...this.layers.filter(({ kind }) => kind === 'objects'), ...this.groups];
    const objects =
      layer === undefined ? this.objects : objectsOf(findLayer('object layer', layer, holders));
    const { entities, unknown } = spawnObjects(objects, factories, parent);
    for (const name of unknown) {
      this.warn(`Objects of class "${name}" spawn nothing. Give spawn a factory for it, or null.`);
    }
    return entities;
  }

  dispose(): void {
    this.parts.easel.disposed = true;
    this.textures.dispose();
  }
}

function objectsOf(layer: MapLayer): readonly MapObject[] {
  if (layer.kind === 'group') return layer.layers.flatMap(objectsOf);
  return layer.kind === 'objects' ? layer.objects : [];
}

function findLayer<T extends MapLayer>(what: string, name: string, layers: readonly T[]): T {
  const pathOf = (layer: T): string =>
    lineage(layer)
      .map((one) => one.name)
      .join('/');
  const found =
    layers.find((layer) => layer.name === name) ?? layers.find((layer) => pathOf(layer) === name);
  if (found) return found;
  throw unknownName(what, name, layers.map(pathOf));
}

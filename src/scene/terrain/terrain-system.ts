import type { TerrainChunk } from '../../geometry/terrain/terrain-chunk.js';
import type { Entity } from '../../interfaces/entity.js';
import type { System } from '../../interfaces/system.js';
import type { Query, World } from '../../interfaces/world.js';
import { ownerOf, type Guard } from '../guard.js';
import { ChunkCache } from './chunk-cache.js';
import type { ChunkChooser } from './chunk-chooser.js';
import { Terrain } from './terrain.js';

const NO_CHUNKS: readonly TerrainChunk[] = [];

export class TerrainSystem implements System {
  /** After whatever moves a camera. */
  readonly order = Number.MAX_SAFE_INTEGER;
  readonly #terrains: Query<[Terrain]>;
  readonly #caches = new Map<Entity, ChunkCache>();

  constructor(
    private readonly world: World,
    private readonly chooser: ChunkChooser,
    private readonly guard: Guard,
  ) {
    this.#terrains = world.query(Terrain);
  }

  beforeDraw(): void {
    this.#caches.forEach(this.#dropIfStale);
    this.#terrains.forEach(this.#show);
  }

  readonly #dropIfStale = (cache: ChunkCache, entity: Entity): void => {
    if (entity.alive && cache.suits(entity.find(Terrain))) return;
    this.#caches.delete(entity);
    cache.dispose();
  };

  readonly #show = (entity: Entity, terrain: Terrain): void => {
    try {
      terrain.check();
      let cache = this.#caches.get(entity);
      if (!cache) this.#caches.set(entity, (cache = new ChunkCache(this.world, entity, terrain)));
      cache.show(terrain.visible ? this.chooser.choose(entity, terrain) : NO_CHUNKS);
    } catch (error) {
      this.guard.report(error, terrain, 'draw', ownerOf(entity));
    }
  };
}

import { Mesh } from '../../geometry/mesh.js';
import { createChunkMesh } from '../../geometry/terrain/create-chunk-mesh.js';
import type { TerrainChunk } from '../../geometry/terrain/terrain-chunk.js';
import type { Entity } from '../../interfaces/entity.js';
import type { World } from '../../interfaces/world.js';
import { MeshInstance } from '../meshes/mesh-instance.js';
import { Morphs } from '../skinning/morphs.js';
import type { Terrain } from './terrain.js';

/** A chunk with one set of stitches, on an entity of its own. */
interface Piece {
  readonly chunk: TerrainChunk;
  readonly stitches: number;
  readonly entity: Entity;
  readonly instance: MeshInstance;
  readonly morphs: Morphs | undefined;
  readonly triangles: number;
  shownIn: number;
}

/** Shows a terrain's chosen chunks as children of its entity, and keeps some spare ones hidden. */
export class ChunkCache {
  readonly #byChunk = new Map<TerrainChunk, (Piece | undefined)[]>();
  readonly #pieces: Piece[] = [];
  readonly #decorate: Terrain['decorate'];
  readonly #morph: boolean;
  #frame = 0;

  constructor(
    private readonly world: World,
    private readonly owner: Entity,
    private readonly terrain: Terrain,
  ) {
    this.#decorate = terrain.decorate;
    this.#morph = terrain.morph;
  }

  /** Whether its meshes are still those that the terrain asks for. */
  suits(terrain: Terrain | undefined): boolean {
    return (
      terrain === this.terrain &&
      terrain.decorate === this.#decorate &&
      terrain.morph === this.#morph
    );
  }

  show(chosen: readonly TerrainChunk[]): void {
    const { stats, spareChunks } = this.terrain;
    const pieces = this.#pieces;
    const frame = ++this.#frame;
    stats.chunks = chosen.length;
    stats.triangles = 0;
    for (let at = 0; at < chosen.length; at++) {
      const chunk = chosen[at];
      const kept = this.#byChunk.get(chunk)?.[chunk.stitches];
      const piece = kept?.entity.alive ? kept : this.#make(chunk);
      piece.shownIn = frame;
      piece.morphs?.weights.set(chunk.morphWeights);
      stats.triangles += piece.triangles;
    }
    if (pieces.length > chosen.length + spareChunks) this.#keepLatest(chosen.length + spareChunks);
    for (let at = 0; at < pieces.length; at++) this.#follow(pieces[at]);
    stats.meshes = pieces.length;
  }

  dispose(): void {
    this.#keepLatest(0);
    Object.assign(this.terrain.stats, { chunks: 0, triangles: 0, meshes: 0 });
  }

  #make(chunk: TerrainChunk): Piece {
    const { level, column, row, stitches } = chunk;
    const label = `terrain chunk ${column}, ${row} of level ${level}`;
    const plain = createChunkMesh(chunk, { morph: this.#morph });
    const mesh = new Mesh(this.#decorate ? this.#decorate(plain, chunk) : plain, { label });
    const instance = new MeshInstance(mesh, this.terrain.material);
    const entity = this.world.create(label);
    entity.parent = this.owner;
    entity.add(instance);
    const morphs = this.#morph ? entity.add(new Morphs(chunk.morphWeights)) : undefined;
    const triangles = plain.indices.length / 3;
    const piece = { chunk, stitches, entity, instance, morphs, triangles, shownIn: 0 };
    const variants = this.#byChunk.get(chunk) ?? new Array<Piece | undefined>(16).fill(undefined);
    variants[stitches] = piece;
    this.#byChunk.set(chunk, variants);
    this.#pieces.push(piece);
    return piece;
  }

  /** Only what differs is set, since setting has the instance read again. */
  #follow({ instance, shownIn }: Piece): void {
    const { material, castsShadows, layers } = this.terrain;
    const visible = shownIn === this.#frame;
    if (instance.visible !== visible) instance.visible = visible;
    if (instance.material !== material) instance.material = material;
    if (instance.castsShadows !== castsShadows) instance.castsShadows = castsShadows;
    if (instance.layers !== layers) instance.layers = layers;
  }

  #keepLatest(count: number): void {
    for (const piece of this.#pieces.sort(latestFirst).splice(count)) {
      const variants = this.#byChunk.get(piece.chunk);
      if (variants?.[piece.stitches] === piece) variants[piece.stitches] = undefined;
      if (!variants?.some(Boolean)) this.#byChunk.delete(piece.chunk);
      piece.entity.destroy();
    }
  }
}

function latestFirst(a: Piece, b: Piece): number {
  return b.shownIn - a.shownIn;
}

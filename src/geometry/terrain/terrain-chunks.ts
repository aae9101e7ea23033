import { checkWhole } from '../../errors/check-whole.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import { HeightField } from './height-field.js';
import { TerrainChunk } from './terrain-chunk.js';

/** The settings that a new `TerrainChunks` starts with. */
export interface TerrainChunksOptions {
  /** The cells along a chunk's side: a power of two from 2 to 128. It is 32 by default. */
  readonly chunkSize?: number;
}

/** Says how far off a chunk looks, by writing to `verdict`, since V8 boxes a returned fraction. */
export type ChunkJudge = (chunk: TerrainChunk, verdict: { excess: number }) => void;

const SIZES = [2, 4, 8, 16, 32, 64, 128];
const SIDE_X = [-1, 1, 0, 0];
const SIDE_Z = [0, 0, -1, 1];
/** Children start in their parent's shape, and have their own once its excess is this much over 1. */
export const MORPH_SPAN = 0.5;

/**
 * A quadtree of chunks over a height field, which chooses a set that covers it with no crack.
 *
 * @example
 * const chunks = new TerrainChunks(field);
 * const meshes = chunks.select((chunk, verdict) => (verdict.excess = chunk.error / 0.5)).map(
 *   (chunk) => createChunkMesh(chunk),
 * );
 */
export class TerrainChunks {
  readonly chunkSize: number;
  /** How many levels there are. The last is one chunk. */
  readonly levels: number;
  readonly #made: Map<number, TerrainChunk>[];
  readonly #chosen: TerrainChunk[] = [];
  #count = 0;
  #selection = 0;

  constructor(
    readonly field: HeightField,
    options: TerrainChunksOptions = {},
  ) {
    if (!(field instanceof HeightField)) {
      throw invalidArgument("A terrain's field", 'a HeightField', field);
    }
    checkOptionNames('TerrainChunks', options, ['chunkSize']);
    const { chunkSize = 32 } = options;
    if (!SIZES.includes(chunkSize)) {
      throw invalidArgument("A terrain's chunkSize", 'a power of two from 2 to 128', chunkSize);
    }
    this.chunkSize = chunkSize;
    const across = Math.ceil((Math.max(field.columns, field.rows) - 1) / chunkSize);
    this.levels = 33 - Math.clz32(across - 1);
    this.#made = Array.from({ length: this.levels }, () => new Map<number, TerrainChunk>());
  }

  /** The chunk at that place of a level, or undefined beyond the border. */
  at(level: number, column: number, row: number): TerrainChunk | undefined {
    checkWhole("A chunk's level", level, 0, this.levels - 1);
    if (!Number.isInteger(column) || !Number.isInteger(row)) {
      throw invalidArgument("A chunk's column and row", 'whole numbers', `${column}, ${row}`);
    }
    return this.#find(level, column, row);
  }

  /**
   * Splits each chunk whose `excess` is above 1, and others so that neighbours are within a level.
   * The list, and its chunks' `stitches` and `morphWeights`, hold good until the next call.
   */
  select(judge: ChunkJudge): readonly TerrainChunk[] {
    const root = this.#find(this.levels - 1, 0, 0) as TerrainChunk;
    this.#selection++;
    this.#count = 0;
    this.#refine(root, judge);
    this.#collect(root);
    this.#chosen.length = this.#count;
    return this.#chosen;
  }

  #refine(chunk: TerrainChunk, judge: ChunkJudge): void {
    if (chunk.level === 0) return;
    judge(chunk, chunk);
    if (chunk.excess > 1) this.#split(chunk, judge);
  }

  #split(chunk: TerrainChunk | undefined, judge: ChunkJudge): void {
    if (!chunk || this.#isSplit(chunk)) return;
    chunk.splitIn = this.#selection;
    this.#split(this.#parent(chunk), judge);
    for (let side = 0; side < 4; side++) {
      const neighbor = this.#neighbor(chunk, side);
      if (neighbor) this.#split(this.#parent(neighbor), judge);
    }
    for (let quarter = 0; quarter < 4; quarter++) {
      const child = this.#child(chunk, quarter);
      if (child) this.#refine(child, judge);
    }
  }

  #collect(chunk: TerrainChunk): void {
    if (!this.#isSplit(chunk)) {
      this.#fitToNeighbors(chunk);
      this.#chosen[this.#count++] = chunk;
      return;
    }
    for (let quarter = 0; quarter < 4; quarter++) {
      const child = this.#child(chunk, quarter);
      if (child) this.#collect(child);
    }
  }

  /** Two chunks give their shared side one weight, and a side that finer chunks meet keeps still. */
  #fitToNeighbors(chunk: TerrainChunk): void {
    const parent = this.#parent(chunk);
    const weights = chunk.morphWeights;
    chunk.stitches = 0;
    if (!parent) return;
    for (let part = 0; part < 5; part++) {
      const neighbor = part < 4 ? this.#neighbor(chunk, part) : undefined;
      const uncle = neighbor ? (this.#parent(neighbor) as TerrainChunk) : parent;
      if (!this.#isSplit(uncle)) chunk.stitches |= 1 << part;
      const still = !this.#isSplit(uncle) || (neighbor !== undefined && this.#isSplit(neighbor));
      const weight = 1 - (Math.min(parent.excess, uncle.excess) - 1) / MORPH_SPAN;
      weights[part] = !still && weight > 0 ? Math.min(weight, 1) : 0;
    }
  }

  #isSplit(chunk: TerrainChunk): boolean {
    return chunk.splitIn === this.#selection;
  }

  #parent({ level, column, row }: TerrainChunk): TerrainChunk | undefined {
    return level + 1 < this.levels ? this.#find(level + 1, column >> 1, row >> 1) : undefined;
  }

  #child({ level, column, row }: TerrainChunk, quarter: number): TerrainChunk | undefined {
    return this.#find(level - 1, column * 2 + (quarter & 1), row * 2 + (quarter >> 1));
  }

  #neighbor({ level, column, row }: TerrainChunk, side: number): TerrainChunk | undefined {
    return this.#find(level, column + SIDE_X[side], row + SIDE_Z[side]);
  }

  #find(level: number, column: number, row: number): TerrainChunk | undefined {
    const { field, chunkSize } = this;
    const side = chunkSize << level;
    if (column < 0 || column * side >= field.columns - 1) return undefined;
    if (row < 0 || row * side >= field.rows - 1) return undefined;
    const key = (row << 15) | column;
    let chunk = this.#made[level].get(key);
    if (!chunk) {
      chunk = new TerrainChunk(field, chunkSize, level, column, row);
      this.#made[level].set(key, chunk);
    }
    return chunk;
  }
}

import type { Bounds } from '../mesh-data.js';
import { chunkError, type SampleRange } from './chunk-error.js';
import type { HeightField } from './height-field.js';

/** A square of a height field at one level of detail. `TerrainChunks` makes them. */
export class TerrainChunk {
  readonly bounds: Bounds;
  /** @internal No more than `error`, and found from a few samples, however large the chunk is. */
  readonly leastError: number;
  /** Set by `select`: a bit for each side that meets a coarser chunk, in the order −X, +X, −Z, +Z. */
  stitches = 0;
  /** Set by `select`: the weights of its mesh's morph targets, for its four sides and its inside. */
  readonly morphWeights = new Float64Array(5);
  /** @internal */
  readonly samples: SampleRange;
  /** @internal The latest selection in which it gave way to its children. */
  splitIn = 0;
  /** @internal Its error on screen over the error allowed, when it was last judged. */
  excess = NaN;
  /** @internal NaN until it is asked for. */
  knownError = NaN;

  /**
   * @param level 0 has every sample. Each level above has every other one, over twice the side.
   * @param column Counts chunks of this level from −X, as `row` does from −Z.
   * @internal
   */
  constructor(
    readonly field: HeightField,
    chunkSize: number,
    readonly level: number,
    readonly column: number,
    readonly row: number,
  ) {
    const side = chunkSize << level;
    const [left, top] = [column * side, row * side];
    const right = Math.min(left + side, field.columns - 1);
    const bottom = Math.min(top + side, field.rows - 1);
    this.samples = { left, top, right, bottom, step: 1 << level };
    this.leastError = chunkError(field, this.samples, this.samples.step >> 1);
    const [low, high] = field.ranges.of(31 - Math.clz32(side), column, row);
    const { xs, zs } = field;
    this.bounds = { min: [xs[left], low, zs[top]], max: [xs[right], high, zs[bottom]] };
  }

  /** The greatest vertical distance from its unstitched triangles to the finest. Found on first use. */
  get error(): number {
    if (Number.isNaN(this.knownError)) this.knownError = chunkError(this.field, this.samples, 1);
    return this.knownError;
  }
}

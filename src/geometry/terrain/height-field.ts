import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { HeightChannel } from '../../imaging/synthesis/normal-options.js';
import type { TextureSource } from '../../imaging/texture-data.js';
import type { Vector3 } from '../../math/vector.js';
import type { Bounds } from '../mesh-data.js';
import { HeightRanges } from './height-ranges.js';
import { readHeights, type HeightGrid } from './read-heights.js';

/** The settings that a new `HeightField` starts with. */
export interface HeightFieldOptions {
  /** From the first column to the last, along X. By default samples are 1 apart. */
  readonly width?: number;
  /** From the first row to the last, along Z. By default the cells are square. */
  readonly depth?: number;
  /** Multiplies the heights, of which a picture's white is 1. It is 1 by default. */
  readonly heightScale?: number;
  /** Where a picture has its heights. `'red'` by default. */
  readonly channel?: HeightChannel;
}

/**
 * Ground from a height map, centred on the origin in X and Z, with its first row at −Z. Each cell
 * is two triangles, which meet on the diagonal from its −X −Z corner.
 *
 * @example
 * const field = new HeightField(await decodeImage(bytes), { width: 2000, heightScale: 300 });
 */
export class HeightField implements HeightGrid {
  readonly columns: number;
  readonly rows: number;
  /** A scaled copy of the map, row by row. It must not be changed. */
  readonly heights: Float32Array;
  readonly bounds: Bounds;
  /** @internal Where each column and row lies, rounded as a mesh's positions are. */
  readonly xs: Float32Array;
  /** @internal */
  readonly zs: Float32Array;
  /** @internal */
  readonly ranges: HeightRanges;
  /** The plane under the latest point: its height there, and its slopes along X and Z. */
  readonly #plane = new Float64Array(3);

  constructor(source: HeightGrid | TextureSource, options: HeightFieldOptions = {}) {
    checkOptionNames('HeightField', options, ['width', 'depth', 'heightScale', 'channel']);
    const { heightScale = 1, channel } = options;
    if (!Number.isFinite(heightScale)) {
      throw invalidArgument("A height field's heightScale", 'a finite number', heightScale);
    }
    const { columns, rows, heights } = readHeights(source, channel, heightScale);
    const { width = (columns - 1) * (options.depth ? options.depth / (rows - 1) : 1) } = options;
    const { depth = (width * (rows - 1)) / (columns - 1) } = options;
    if (options.depth !== undefined) checkExtent('depth', depth);
    checkExtent('width', width);
    this.columns = columns;
    this.rows = rows;
    this.heights = heights;
    this.xs = gridLines(columns, width);
    this.zs = gridLines(rows, depth);
    this.ranges = new HeightRanges(this);
    const [low, high] = this.ranges.of(this.ranges.top, 0, 0);
    this.bounds = { min: [this.xs[0], low, this.zs[0]], max: [-this.xs[0], high, -this.zs[0]] };
  }

  /** The height of the finest triangles at a point, or undefined beyond the border. */
  heightAt(x: number, z: number): number | undefined {
    return this.#findPlane(x, z) ? this.#plane[0] : undefined;
  }

  /** The upward normal of the finest triangle at a point, or undefined beyond the border. */
  normalAt(x: number, z: number, out: Vector3 = [0, 0, 0]): Vector3 | undefined {
    if (!this.#findPlane(x, z)) return undefined;
    const plane = this.#plane;
    out[1] = 1 / Math.sqrt(plane[1] ** 2 + plane[2] ** 2 + 1);
    out[0] = 0 - plane[1] * out[1];
    out[2] = 0 - plane[2] * out[1];
    return out;
  }

  #findPlane(x: number, z: number): boolean {
    const { xs, zs, heights, columns } = this;
    if (!(Math.abs(x) <= -xs[0] && Math.abs(z) <= -zs[0])) return false;
    const column = cellOf(xs, x);
    const row = cellOf(zs, z);
    const width = xs[column + 1] - xs[column];
    const depth = zs[row + 1] - zs[row];
    const u = (x - xs[column]) / width;
    const v = (z - zs[row]) / depth;
    const at = row * columns + column;
    const first = heights[at];
    const last = heights[at + columns + 1];
    const alongX = u >= v ? heights[at + 1] - first : last - heights[at + columns];
    const alongZ = u >= v ? last - heights[at + 1] : heights[at + columns] - first;
    this.#plane[0] = first + alongX * u + alongZ * v;
    this.#plane[1] = alongX / width;
    this.#plane[2] = alongZ / depth;
    return true;
  }
}

function checkExtent(name: string, extent: number): void {
  if (typeof extent === 'number' && extent >= 1e-20 && extent <= 1e20) return;
  throw invalidArgument(`A height field's ${name}`, 'a number from 1e-20 to 1e20', extent);
}

function gridLines(count: number, extent: number): Float32Array {
  const cells = count - 1;
  return Float32Array.from({ length: count }, (_, at) => ((at - cells / 2) * extent) / cells);
}

/** The lines are rounded, so the even guess may be one out. */
function cellOf(lines: Float32Array, place: number): number {
  const last = lines.length - 2;
  const cell = Math.min(((1 - place / lines[0]) * (last + 1)) >> 1, last);
  if (place < lines[cell]) return cell - 1;
  return place > lines[cell + 1] ? cell + 1 : cell;
}

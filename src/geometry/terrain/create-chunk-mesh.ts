import { checkWhole } from '../../errors/check-whole.js';
import { checkOptionNames } from '../../errors/options.js';
import type { MeshData } from '../mesh-data.js';
import { chunkMorphTargets } from './chunk-morph-targets.js';
import type { HeightField } from './height-field.js';
import type { TerrainChunk } from './terrain-chunk.js';

/** The options of `createChunkMesh`. */
export interface ChunkMeshOptions {
  /** The sides to fit to a chunk one level coarser. By default, the chunk's own `stitches`. */
  readonly stitches?: number;
  /** Adds the five targets that `morphWeights` drives. False by default. */
  readonly morph?: boolean;
}

/**
 * A chunk's triangles in its field's space, with smooth normals and UVs that span the field. A
 * sample has the same position, normal and UV in every chunk and at every level.
 */
export function createChunkMesh(chunk: TerrainChunk, options: ChunkMeshOptions = {}): MeshData {
  checkOptionNames('createChunkMesh', options, ['stitches', 'morph']);
  const { stitches = chunk.stitches, morph = false } = options;
  checkWhole("A chunk's stitches", stitches, 0, 15);
  const { field, samples } = chunk;
  const columns = everyStep(samples.left, samples.right, samples.step);
  const rows = everyStep(samples.top, samples.bottom, samples.step);
  const count = columns.length * rows.length;
  const position = new Float32Array(count * 3);
  const normal = new Float32Array(count * 3);
  const uv0 = new Float32Array(count * 2);
  for (let vertex = 0; vertex < count; vertex++) {
    const column = columns[vertex % columns.length];
    const row = rows[Math.floor(vertex / columns.length)];
    position[vertex * 3] = field.xs[column];
    position[vertex * 3 + 1] = field.heights[row * field.columns + column];
    position[vertex * 3 + 2] = field.zs[row];
    writeNormal(field, column, row, normal, vertex * 3);
    uv0[vertex * 2] = column / (field.columns - 1);
    uv0[vertex * 2 + 1] = row / (field.rows - 1);
  }
  const targets = morph ? chunkMorphTargets(columns, rows, position, normal) : {};
  const indices = stitchedGrid(columns.length - 1, rows.length - 1, stitches);
  return { attributes: { position, normal, uv0, ...targets }, indices };
}

/** The last step is short where the border comes first. */
function everyStep(first: number, last: number, step: number): number[] {
  const length = Math.ceil((last - first) / step) + 1;
  return Array.from({ length }, (_, at) => Math.min(first + at * step, last));
}

// prettier-ignore
function writeNormal(field: HeightField, column: number, row: number, out: Float32Array, at: number): void {
  const { heights, columns, rows, xs, zs } = field;
  const left = Math.max(column - 1, 0), right = Math.min(column + 1, columns - 1);
  const top = Math.max(row - 1, 0), bottom = Math.min(row + 1, rows - 1);
  const x = (heights[row * columns + left] - heights[row * columns + right]) / (xs[right] - xs[left]);
  const z = (heights[top * columns + column] - heights[bottom * columns + column]) / (zs[bottom] - zs[top]);
  const up = 1 / Math.sqrt(x * x + z * z + 1);
  out[at] = x * up;
  out[at + 1] = up;
  out[at + 2] = z * up;
}

/** On a stitched side, each vertex that the coarser chunk lacks gives way to the one before it. */
function stitchedGrid(across: number, down: number, stitches: number): Uint16Array {
  const vertexAt = (x: number, z: number): number => {
    const onColumn = (x === 0 && stitches & 1) || (x === across && stitches & 2);
    const onRow = (z === 0 && stitches & 4) || (z === down && stitches & 8);
    return (onColumn && z < down ? z & ~1 : z) * (across + 1) + (onRow && x < across ? x & ~1 : x);
  };
  const indices = new Uint16Array(across * down * 6);
  let length = 0;
  const add = (a: number, b: number, c: number): void => {
    if (a === b || b === c || c === a) return;
    indices[length++] = a;
    indices[length++] = b;
    indices[length++] = c;
  };
  for (let z = 0; z < down; z++) {
    for (let x = 0; x < across; x++) {
      add(vertexAt(x, z), vertexAt(x + 1, z + 1), vertexAt(x + 1, z));
      add(vertexAt(x, z), vertexAt(x, z + 1), vertexAt(x + 1, z + 1));
    }
  }
  return indices.subarray(0, length);
}

import { morphAttribute } from '../../geometry/morph-targets.js';
import type { Matrix } from '../model/matrices.js';
import { normalMatrix } from './affine.js';
import type { ColladaFile } from './collada-file.js';
import { cornerNormals, cornerVectors } from './corner-values.js';
import { readPrimitives, type Primitive } from './read-primitives.js';
import type { Morph } from './read-shape.js';
import { numbersOfInput, findInput, requireChild, requireInput } from './sources.js';

interface Base {
  readonly primitive: Primitive;
  /** Which of its geometry's primitives it is. */
  readonly index: number;
  readonly matrix: Matrix;
  readonly position: Float32Array;
  readonly normal?: Float32Array;
}

/** The attributes of a morph's targets, for each corner of a primitive. */
export function morphOffsets(
  file: ColladaFile,
  { targets, isRelative }: Morph,
  base: Base,
): Record<string, Float32Array> {
  const offsets: Record<string, Float32Array> = {};
  const { position } = base.primitive;
  const turn = normalMatrix(base.matrix);
  targets.forEach((target, index) => {
    file.spend(position.items.length / 8);
    const vertices = requireChild(file, requireChild(file, target, 'mesh'), 'vertices');
    const streamOf = (semantic: string) => {
      const source = numbersOfInput(file, requireInput(file, vertices, semantic), 3);
      if (source.count === position.source.count) return { ...position, source };
      throw file.fault(
        vertices,
        `has ${source.count} items, but the mesh that it morphs has ${position.source.count}`,
      );
    };
    const moved = cornerVectors(streamOf('POSITION'), base.matrix, isRelative ? 0 : 1);
    offsets[morphAttribute(index, 'position')] = isRelative ? moved : minus(moved, base.position);

    // Normals are by vertex, or else by corner, in a target that has the same faces.
    const normals = findInput(vertices, 'NORMAL')
      ? streamOf('NORMAL')
      : file.once(readPrimitives, target).at(base.index)?.normal;
    if (!base.normal || normals?.items.length !== position.items.length) return;
    const turned = isRelative
      ? cornerVectors(normals, unitSized(turn), 0)
      : cornerNormals(normals, turn);
    if (turned) {
      offsets[morphAttribute(index, 'normal')] = isRelative ? turned : minus(turned, base.normal);
    }
  });
  return offsets;
}

function minus(values: Float32Array, base: Float32Array): Float32Array {
  return values.map((value, at) => value - base[at]);
}

function unitSized(matrix: Matrix): Matrix {
  const size = Math.hypot(...matrix.slice(0, 12)) / Math.sqrt(3) || 1;
  return matrix.map((value) => value / size);
}

import { checkWhole } from '../../errors/check-whole.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import { addScaled, cross, scale, type Vector3 } from '../../math/vector.js';
import type { MeshData } from '../mesh-data.js';
import { narrowestIndices } from '../narrowest-indices.js';

/** A circle about the Y axis, on a surface of revolution. */
export interface Ring {
  readonly radius: number;
  readonly y: number;
  readonly normal: readonly [outward: number, up: number];
  readonly v: number;
}

interface Grid {
  readonly center: Vector3;
  /** Unit vectors along which u and v grow. */
  readonly right: Vector3;
  readonly down: Vector3;
  readonly size: readonly [right: number, down: number];
  readonly segments: readonly [right: number, down: number];
}

/** Gathers the surfaces of a primitive. Where they meet, positions are equal to the last bit. */
export class MeshBuilder {
  readonly #positions: number[] = [];
  readonly #normals: number[] = [];
  readonly #uvs: number[] = [];
  readonly #indices: number[] = [];

  vertex(position: Vector3, normal: Vector3, u: number, v: number): number {
    this.#positions.push(...position);
    this.#normals.push(...normal);
    return this.#uvs.push(u, v) / 2 - 1;
  }

  triangle(a: number, b: number, c: number): void {
    this.#indices.push(a, b, c);
  }

  grid({ center, right, down, size, segments: [columns, rows] }: Grid): this {
    const normal = cross(down, right);
    for (let row = 0; row <= rows; row++) {
      const middle = addScaled(center, down, (size[1] * (row - rows / 2)) / rows);
      for (let column = 0; column <= columns; column++) {
        const position = addScaled(middle, right, (size[0] * (column - columns / 2)) / columns);
        const last = this.vertex(position, normal, column / columns, row / rows);
        if (row === 0 || column === 0) continue;
        const above = last - columns - 1;
        this.triangle(above - 1, last - 1, last);
        this.triangle(above - 1, last, above);
      }
    }
    return this;
  }

  /** Joins rings, given from the top down as seen from outside. The UV seam is at the back, −Z. */
  revolve(rings: readonly Ring[], segments: number): this {
    const starts = rings.map(({ radius, y, normal: [outward, up], v }) => {
      const start = this.#uvs.length / 2;
      // A pole has a vertex for each triangle, halfway across it.
      for (let step = radius ? 0 : 0.5; step <= segments; step++) {
        const [x, z] = around(step, segments);
        this.vertex(
          [x * radius, y, z * radius],
          [x * outward, up, z * outward],
          step / segments,
          v,
        );
      }
      return start;
    });
    for (let ring = 1; ring < rings.length; ring++) {
      const upperWidth = rings[ring - 1].radius ? 1 : 0;
      const lowerWidth = rings[ring].radius ? 1 : 0;
      for (let step = 0; step < segments; step++) {
        const upper = starts[ring - 1] + step;
        const lower = starts[ring] + step;
        if (lowerWidth) this.triangle(upper, lower, lower + 1);
        if (upperWidth) this.triangle(upper, lower + lowerWidth, upper + 1);
      }
    }
    return this;
  }

  /** A disc that faces away from the origin, with the texture laid flat on it. */
  cap(radius: number, y: number, segments: number): this {
    const facing = Math.sign(y);
    const normal = scale([0, 1, 0], facing);
    const center = this.vertex([0, y, 0], normal, 0.5, 0.5);
    for (let step = 0; step < segments; step++) {
      const [x, z] = around(step, segments);
      const rim = this.vertex(
        [x * radius, y, z * radius],
        normal,
        (1 + x) / 2,
        (1 + z * facing) / 2,
      );
      this.triangle(center, rim, center + 1 + ((step + facing + segments) % segments));
    }
    return this;
  }

  build(): MeshData {
    return {
      attributes: {
        position: new Float32Array(this.#positions),
        normal: new Float32Array(this.#normals),
        uv0: new Float32Array(this.#uvs),
      },
      indices: narrowestIndices(this.#indices, this.#uvs.length / 2),
    };
  }
}

/** The point of the unit circle at `step / steps` of a turn, the same at the end as at the start. */
export function around(step: number, steps: number): [x: number, z: number] {
  const angle = (2 * Math.PI * (step % steps)) / steps;
  return [-Math.sin(angle), -Math.cos(angle)];
}

export function checkSizes(shape: string, sizes: Record<string, number>): void {
  for (const [name, size] of Object.entries(sizes)) {
    if (!(size > 0 && Number.isFinite(size))) {
      throw invalidArgument(`The ${shape}'s ${name}`, 'a finite number above 0', size);
    }
  }
}

export function checkCounts(shape: string, least: number, counts: Record<string, number>): void {
  for (const [name, count] of Object.entries(counts)) {
    checkWhole(`The ${shape}'s ${name}`, count, least);
  }
}

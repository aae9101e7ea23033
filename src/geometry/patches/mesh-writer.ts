import { MortiseError } from '../../errors/mortise-error.js';
import { narrowestIndices } from '../narrowest-indices.js';
import type { RemappedMesh } from '../remapped-mesh.js';
import type { Displacement } from './create-displacement.js';
import { Displacer } from './displacer.js';
import { nextSide } from './find-seams.js';
import { levelAcross, levelDown, MOST_LEVEL } from './levels.js';
import { alongSide, type PatchMesh } from './patch-mesh.js';
import type { TessellationSize } from './tessellation-size.js';
import { VertexWriter } from './vertex-writer.js';

/** Over a gigabyte already. */
const MOST_FACES = 2 ** 25;

/**
 * Fills arrays of a fixed size. Each patch is a regular lattice as fine as its finest side. Along a
 * coarser side, lattice points merge into that side's vertices, and the faces between them go.
 */
export class MeshWriter {
  readonly result: RemappedMesh;
  faceCount = 0;
  vertexCount = 0;
  readonly #vertices: VertexWriter;
  readonly #displacer: Displacer | undefined;
  /** For each vertex, the first one at that point of the surface. */
  readonly #twins: Uint32Array;
  /** For each side, the vertex at its start, and the first of those along its curve. */
  readonly #cornerVertices: Uint32Array;
  readonly #sideVertices: Uint32Array;
  readonly #lattice = new Uint32Array((MOST_LEVEL + 1) ** 2);
  /** Equal for lattice points that have merged. A degenerate patch repeats vertices without that. */
  readonly #merged = new Int16Array(this.#lattice.length);

  constructor(
    private readonly patches: PatchMesh,
    private readonly levels: Uint8Array,
    { faceCount, vertexCount }: TessellationSize,
    displacement?: Displacement,
  ) {
    if (faceCount > MOST_FACES) {
      const problem = `A tessellation of ${faceCount} faces is over the limit of ${MOST_FACES}`;
      throw new MortiseError(
        'limit-exceeded',
        `${problem}. Lower the level, or use fewer patches.`,
      );
    }
    this.#vertices = new VertexWriter(patches, vertexCount);
    this.#twins = new Uint32Array(vertexCount);
    this.#cornerVertices = new Uint32Array(levels.length);
    this.#sideVertices = new Uint32Array(levels.length);
    const mesh = {
      attributes: this.#vertices.attributes,
      indices: narrowestIndices(faceCount * 3, vertexCount),
      ...(patches.controls.faceMaterials && { faceMaterials: new Uint32Array(faceCount) }),
    };
    this.result = {
      mesh,
      faceRemap: new Uint32Array(faceCount),
      vertexRemap: this.#vertices.remap,
    };
    this.#displacer = displacement && new Displacer(displacement, mesh, this.#twins);
  }

  /** @param mipLevel The level at which heights come from the top mip, or 0 to use no mips. */
  write(mipLevel: number): void {
    const { levels, patches } = this;
    const { sides } = patches.nets;
    const facesBefore = this.faceCount;
    this.faceCount = this.vertexCount = 0;
    for (let patch = 0; patch < patches.patchCount; patch++) {
      const first = patch * sides;
      const across = levelAcross(levels, first, sides);
      const down = levelDown(levels, first, sides);
      const firstVertex = this.vertexCount;
      this.#vertices.point.enter(patch);
      for (let side = first; side < first + sides; side++) this.#writeCorner(side);
      for (let side = first; side < first + sides; side++) {
        this.#writeSide(side);
        this.#mergeSide(side, across, down);
      }
      this.#writeInside(across, down);
      this.#writeFaces(across, down);
      this.#displacer?.sample(firstVertex, this.vertexCount, Math.max(across, down), mipLevel);
    }
    this.result.mesh.indices.fill(0, this.faceCount * 3, facesBefore * 3);
    this.#displacer?.displace(this.vertexCount, this.faceCount);
  }

  #writeCorner(side: number): void {
    const { sameCorner, sharedCorner, corners } = this.patches.seams;
    const vertices = this.#cornerVertices;
    if (sharedCorner[side] < side) {
      vertices[side] = vertices[sharedCorner[side]];
      return;
    }
    const vertex = (vertices[side] = this.vertexCount);
    this.#writeOnSide(side, 0, vertices[sameCorner[side]]);
    const { position } = this.#vertices.attributes;
    for (let axis = 0; axis < 3; axis++) position[vertex * 3 + axis] = corners[side * 3 + axis];
  }

  #writeSide(side: number): void {
    const { sameSide, sharedSide, directions } = this.patches.seams;
    const vertices = this.#sideVertices;
    if (sharedSide[side] < side) {
      vertices[side] = vertices[sharedSide[side]];
      return;
    }
    vertices[side] = this.vertexCount;
    const level = this.levels[side];
    const pole = this.#twins[this.#cornerVertices[side]];
    for (let step = 1; step < level; step++) {
      const twin = directions[side] === 0 ? pole : vertices[sameSide[side]] + step - 1;
      this.#writeOnSide(side, directions[side] < 0 ? level - step : step, twin);
    }
  }

  /** The position is copied from the twin, so that neighbours agree to the bit. */
  #writeOnSide(side: number, step: number, twin: number): void {
    const { sides } = this.patches.nets;
    const level = this.levels[side];
    const own = side % sides;
    const row = own === 0 ? step : own === 1 ? level : own === 2 ? level - step : 0;
    const onRight = sides === 3 ? row : level;
    const column = own === 0 ? 0 : own === 1 ? step : own === 2 ? onRight : level - step;
    const vertex = this.#writeVertex(column, row, level, level);
    const { position } = this.#vertices.attributes;
    for (let axis = 0; axis < 3; axis++) position[vertex * 3 + axis] = position[twin * 3 + axis];
    this.#twins[vertex] = twin;
  }

  #writeVertex(column: number, row: number, across: number, down: number): number {
    const vertex = this.vertexCount++;
    this.#vertices.point.moveTo(column, row, across, down);
    this.#vertices.write(vertex);
    this.#twins[vertex] = vertex;
    return vertex;
  }

  #mergeSide(side: number, across: number, down: number): void {
    const { nets, seams } = this.patches;
    const { sides } = nets;
    const level = this.levels[side];
    const steps = side % 2 === 1 ? across : down;
    for (let step = 0; step < steps; step++) {
      let nearest = Math.round((step * level) / steps) | 0;
      // The first point goes to the corner, or else the face across that corner could fold over.
      if (level < steps && step > 0) nearest = Math.min(nearest, step - 1);
      const along = seams.directions[side] < 0 ? level - nearest : nearest;
      let vertex = this.#sideVertices[side] + along - 1;
      if (nearest === 0) vertex = this.#cornerVertices[side];
      if (nearest === level) vertex = this.#cornerVertices[nextSide(side, sides)];
      const point = alongSide(sides, side % sides, step, across, down);
      const onSide = nearest === level ? nextSide(side, sides) : side;
      this.#lattice[point] = vertex;
      this.#merged[point] = -1 - (onSide % sides) * MOST_LEVEL - (nearest % level);
    }
  }

  #writeInside(across: number, down: number): void {
    const { sides } = this.patches.nets;
    for (let row = 1; row < down; row++) {
      const start = alongSide(sides, 0, row, across, down);
      for (let column = 1; column < (sides === 4 ? across : row); column++) {
        this.#lattice[start + column] = this.#writeVertex(column, row, across, down);
        this.#merged[start + column] = start + column;
      }
    }
  }

  #writeFaces(across: number, down: number): void {
    const { sides } = this.patches.nets;
    for (let row = 0; row < down; row++) {
      const above = alongSide(sides, 0, row, across, down);
      const below = alongSide(sides, 0, row + 1, across, down);
      const cells = sides === 4 ? across : row;
      for (let column = 0; column < cells; column++) {
        this.#writeFace(above + column, below + column, below + column + 1);
        this.#writeFace(above + column, below + column + 1, above + column + 1);
      }
      if (sides === 3) this.#writeFace(above + row, below + row, below + row + 1);
    }
  }

  #writeFace(first: number, second: number, third: number): void {
    const lattice = this.#lattice;
    const merged = this.#merged;
    if (merged[first] === merged[second]) return;
    if (merged[second] === merged[third] || merged[third] === merged[first]) return;
    const { mesh, faceRemap } = this.result;
    const { patch } = this.#vertices.point;
    const { faceMaterials } = this.patches.controls;
    const face = this.faceCount++;
    mesh.indices[face * 3] = lattice[first];
    mesh.indices[face * 3 + 1] = lattice[second];
    mesh.indices[face * 3 + 2] = lattice[third];
    faceRemap[face] = patch;
    if (mesh.faceMaterials && faceMaterials) mesh.faceMaterials[face] = faceMaterials[patch];
  }
}

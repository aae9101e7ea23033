import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { MeshAttributes } from '../../geometry/mesh-data.js';
import { Mesh } from '../../geometry/mesh.js';
import { countMorphTargets } from '../../geometry/morph-targets.js';
import { withCoarserVertices } from '../../geometry/with-coarser-vertices.js';

/** One mesh of a `DetailChain`. */
export interface DetailLevel {
  readonly mesh: Mesh;
  /** The furthest that its surface strays from the true one, in the mesh's units. */
  readonly error: number;
  /**
   * The values that give the mesh's vertices the look of the next level. An attribute that is left
   * out does not change. Without them, the switch to the next level is sudden.
   */
  readonly morphTo?: Partial<MeshAttributes>;
}

/**
 * The levels of detail of one mesh, finest first. Share it among all the entities that show it.
 *
 * @example
 * const tree = new DetailChain([{ mesh: full, error: 0 }, { mesh: rough, error: 0.1 }]);
 */
export class DetailChain {
  /** The mesh that it stands in for, which is the one to give a `MeshInstance`. */
  readonly mesh: Mesh;
  /** As they are drawn: a level that morphs has a copy of the mesh that it was given. */
  readonly levels: readonly Omit<DetailLevel, 'morphTo'>[];
  /** @internal */
  readonly errors: Float64Array;
  /** @internal Whether the mesh may be bent by bones. */
  readonly skinned: boolean;
  readonly #version: number;

  constructor(levels: readonly DetailLevel[], mesh?: Mesh) {
    checkLevels(levels, mesh);
    this.mesh = mesh ?? levels[0].mesh;
    this.levels = levels.map((level) => ({ mesh: meshToDraw(level), error: level.error }));
    this.errors = Float64Array.from(levels, ({ error }) => error);
    this.skinned = isSkinned(this.mesh);
    this.#version = this.mesh.version;
  }

  /** Whether the mesh has been updated since. If so it is drawn as it is, with no levels. */
  get stale(): boolean {
    return this.mesh.version !== this.#version;
  }
}

function meshToDraw({ mesh, morphTo }: DetailLevel): Mesh {
  const { data, label, margin } = mesh;
  return morphTo ? new Mesh(withCoarserVertices(data, morphTo), { label, margin }) : mesh;
}

function isSkinned({ data: { attributes } }: Mesh): boolean {
  return !!attributes.joints && !!attributes.weights;
}

function checkLevels(levels: readonly DetailLevel[], original: Mesh | undefined): void {
  if (!(levels instanceof Array) || levels.length === 0) {
    throw invalidArgument("A DetailChain's levels", 'a list of one or more', levels);
  }
  if (original !== undefined && !(original instanceof Mesh)) {
    throw invalidArgument("A DetailChain's mesh", 'a Mesh', original);
  }
  levels.forEach((level: DetailLevel, index) => {
    checkOptionNames(`level ${index}`, level, ['mesh', 'error', 'morphTo']);
    const { mesh, error } = level;
    if (!(mesh instanceof Mesh)) throw invalidArgument(`Level ${index}'s mesh`, 'a Mesh', mesh);
    if (!Number.isFinite(error) || (index ? error <= levels[index - 1].error : error < 0)) {
      const least = index ? `above level ${index - 1}'s, ${levels[index - 1].error}` : '0 or more';
      throw invalidArgument(`Level ${index}'s error`, `finite and ${least}`, error);
    }
    // Every level is posed by the bones and weights that were worked out for the original.
    const posed = original ?? levels[0].mesh;
    const [targets, wanted] = [mesh, posed].map(({ data }) => countMorphTargets(data.attributes));
    if (targets > 0 && targets !== wanted) {
      const rule = `0, or the ${wanted} of "${posed.label}"`;
      throw invalidArgument(`Level ${index}'s number of morph targets`, rule, targets);
    }
    if (isSkinned(mesh) && !isSkinned(posed)) {
      const rule = `without joints, as "${posed.label}" is`;
      throw invalidArgument(`Level ${index}'s mesh`, rule, mesh.label);
    }
  });
}

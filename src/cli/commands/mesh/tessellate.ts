import { MortiseError } from '../../../errors/mortise-error.js';
import type { ModelPart } from '../../../formats/model/model.js';
import { generateNormals } from '../../../geometry/generate-normals.js';
import type { MeshData } from '../../../geometry/mesh-data.js';
import { createNPatches } from '../../../geometry/patches/create-n-patches.js';
import { MOST_LEVEL } from '../../../geometry/patches/levels.js';
import { tessellate as tessellatePatches } from '../../../geometry/patches/tessellate.js';
import { displacementOptions, readDisplacement } from '../../mesh/displacement-options.js';
import { meshCommand } from '../../mesh/mesh-command.js';
import { findSurfaces, joinParts, replaceParts, separateParts } from '../../mesh/surfaces.js';
import { numberOption } from '../../option-values.js';

/** More would take gigabytes. */
const MOST_FACES = 16_000_000;

export const tessellate = meshCommand({
  name: 'tessellate',
  summary: "Round a model by cutting its triangles along its normals' curves",
  details:
    'Each triangle becomes an N-patch. One with flat normals stays flat, unless --smooth replaces them.',
  options: {
    level: {
      value: 'N',
      help: `Segments along each edge, 1 to ${MOST_LEVEL} (default: 4, or less for a large model)`,
    },
    smooth: { value: 'DEGREES', help: 'Make new normals first, keeping edges sharper than this' },
    ...displacementOptions,
  },
  progress: 'Tessellating…',

  async plan(options) {
    const asked = numberOption(
      options,
      'level',
      `a whole number from 1 to ${MOST_LEVEL}`,
      (value) => Number.isInteger(value) && value >= 1 && value <= MOST_LEVEL,
    );
    const smooth = numberOption(
      options,
      'smooth',
      'from 0 to 180',
      (value) => value >= 0 && value <= 180,
    );
    const displacementFor = await readDisplacement(options);

    return (model, warn) => {
      const surfaces = findSurfaces(model);
      const all = surfaces.flatMap(({ parts }) => parts);
      const level = chooseLevel(all, asked);
      if (displacementFor) checkUvs(all, warn);
      const replacements = new Map<ModelPart, MeshData[]>();
      for (const { parts } of surfaces) {
        let joined = joinParts(parts.map(({ data }) => data));
        if (smooth !== undefined) {
          joined = generateNormals(joined, { creaseAngle: (smooth * Math.PI) / 180 });
        }
        const displacement = joined.attributes.uv0 && displacementFor?.(joined);
        const { mesh } = tessellatePatches(createNPatches(joined), { level, displacement });
        const kept = parts.map(({ data }) => [...Object.keys(data.attributes), 'normal']);
        separateParts(mesh, kept).forEach((data, at) => replacements.set(parts[at], data));
      }
      return { model: replaceParts(model, replacements), facts: { level } };
    };
  },
});

function chooseLevel(parts: readonly ModelPart[], asked: number | undefined): number {
  const faces = parts.reduce((sum, { data }) => sum + data.indices.length / 3, 0);
  const levelFor = (most: number): number => Math.max(Math.floor(Math.sqrt(most / faces)), 1);
  const level = asked ?? Math.min(Math.max(levelFor(1_000_000), 2), 4);
  if (level <= levelFor(MOST_FACES)) return level;
  const problem = `Level ${level} would make ${faces * level ** 2} triangles, and the most is ${MOST_FACES}`;
  throw new MortiseError(
    'invalid-argument',
    `${problem}. Use --level ${levelFor(MOST_FACES)} or less.`,
  );
}

function checkUvs(parts: readonly ModelPart[], warn: (warning: string) => void): void {
  const lacking = parts.filter(({ data }) => !data.attributes.uv0).length;
  if (lacking === parts.length) {
    throw new MortiseError(
      'invalid-argument',
      'It has no UVs to look heights up by. Leave out --displace.',
    );
  }
  if (lacking > 0) {
    warn(`${lacking} of its ${parts.length} parts have no UVs, so the heights cannot shape them.`);
  }
}

import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import { findEqualVertices } from '../../geometry/find-equal-vertices.js';
import { Mesh } from '../../geometry/mesh.js';
import type { AttributeWeights } from '../../geometry/progressive/simplify-options.js';
import type { Prefab } from '../../interfaces/models.js';
import { cutChain } from './cut-chain.js';
import type { DetailChain } from './detail-chain.js';

/** The options of `detailOf`. */
export interface DetailOptions {
  /** The share of its faces that each level keeps of the last, from 0.1 to 0.9. 0.5 if left out. */
  readonly ratio?: number;
  /** No level of a mesh has fewer. 32 if left out. */
  readonly minFaces?: number;
  /** As for `createProgressiveMesh`. */
  readonly attributeWeights?: AttributeWeights;
}

/** For each source, its chains by their options. */
const known = /* @__PURE__ */ new WeakMap<object, Map<string, readonly DetailChain[]>>();

/**
 * Simplifies a mesh, the parts of one surface, or a model, giving a chain for each mesh. Asking
 * again for the same object with the same options gives the same chains at once.
 *
 * @example
 * rock.add(new LevelOfDetail(detailOf(rockMesh)));
 */
export function detailOf(
  source: Mesh | readonly Mesh[] | Prefab,
  options: DetailOptions = {},
): readonly DetailChain[] {
  checkOptionNames('detailOf', options, ['ratio', 'minFaces', 'attributeWeights']);
  const { ratio = 0.5, minFaces = 32, attributeWeights } = options;
  if (!(ratio >= 0.1 && ratio <= 0.9)) throw invalidArgument('ratio', 'from 0.1 to 0.9', ratio);
  const key = JSON.stringify([ratio, String(minFaces), attributeWeights]);
  const found = known.get(source)?.get(key);
  if (found && !found.some(({ stale }) => stale)) return found;

  const chains = surfacesOf(source).flatMap((parts) => {
    const pins = pinJoins(parts);
    return parts.map((mesh, at) =>
      cutChain(mesh, { ratio, minFaces, attributeWeights, vertexWeights: pins?.[at] }),
    );
  });
  known.set(source, (known.get(source) ?? new Map<string, typeof chains>()).set(key, chains));
  return chains;
}

/** The groups of meshes that lie in one space, and so may meet. */
function surfacesOf(source: Mesh | readonly Mesh[] | Prefab): Mesh[][] {
  if (source instanceof Mesh) return [[source]];
  if (source instanceof Array && source.every((mesh) => mesh instanceof Mesh)) {
    return [[...new Set(source)]];
  }
  if (!(source as Partial<Prefab> | undefined)?.description) {
    throw invalidArgument(
      "detailOf's source",
      'a Mesh (new Mesh(data) makes one), a list of them, or a Prefab',
      source,
    );
  }
  const { description, parts } = source as Prefab;
  const skinned = new Set(
    description.nodes.map(({ mesh, skin }) => (skin === undefined ? -1 : mesh)),
  );
  const groups: Mesh[][] = [[]];
  let next = 0;
  description.meshes.forEach(({ parts: { length } }, index) => {
    const meshes = parts.slice(next, (next += length)).map(({ mesh }) => mesh);
    // All that are skinned lie in the model's space.
    if (skinned.has(index)) groups[0].push(...meshes);
    else groups.push(meshes);
  });
  return groups.map((meshes) => [...new Set(meshes)]);
}

/** Vertex weights that keep each point where parts meet, so that no levels of them can crack apart. */
function pinJoins(parts: readonly Mesh[]): Float32Array[] | undefined {
  if (parts.length < 2) return undefined;
  const starts = [0];
  for (const { data } of parts) {
    starts.push(starts[starts.length - 1] + data.attributes.position.length / 3);
  }
  const count = starts[parts.length];
  const positions = new Float32Array(count * 3);
  parts.forEach(({ data }, at) => positions.set(data.attributes.position, starts[at] * 3));
  const equal = findEqualVertices([positions], count);

  // Parts may share one list of vertices, so only those that a part uses count.
  const userOf = new Int32Array(count).fill(-1);
  const weights = new Float32Array(count).fill(1);
  parts.forEach(({ data }, part) => {
    for (const vertex of data.indices) {
      const point = equal[starts[part] + vertex];
      if (userOf[point] >= 0 && userOf[point] !== part) weights[point] = Infinity;
      userOf[point] = part;
    }
  });
  return parts.map((_, at) =>
    Float32Array.from(equal.subarray(starts[at], starts[at + 1]), (point) => weights[point]),
  );
}

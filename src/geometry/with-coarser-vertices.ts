import { invalidArgument } from '../errors/mortise-error.js';
import { findEqualVertices } from './find-equal-vertices.js';
import type { MeshAttributes, MeshData } from './mesh-data.js';
import { COARSER_VERTEX } from './morph-targets.js';

/**
 * The mesh, with an attribute that names the vertex that each one morphs into. Those that it does
 * not have already are added after its own, and no face uses them.
 *
 * @param targets Values for each vertex. An attribute that is left out does not change.
 */
export function withCoarserVertices(mesh: MeshData, targets: Partial<MeshAttributes>): MeshData {
  const count = mesh.attributes.position.length / 3;
  for (const [name, values] of Object.entries(targets)) {
    const length = mesh.attributes[name]?.length ?? 0;
    if (values && (values.length !== length || !values.every(Number.isFinite))) {
      const rule = `${length} finite values, as the level's mesh has`;
      throw invalidArgument(`morphTo.${name}`, rule, `a list of ${values.length}`);
    }
  }
  const both = Object.entries(mesh.attributes).flatMap(([name, values]) => {
    if (!values || name === COARSER_VERTEX) return [];
    const joined = new Float32Array(values.length * 2);
    joined.set(values);
    joined.set((Object.hasOwn(targets, name) && targets[name]) || values, values.length);
    return { name, joined, size: values.length / (count || 1) };
  });
  const equal = findEqualVertices(
    both.map(({ joined }) => joined),
    count * 2,
  );

  const coarser = new Float32Array(count * 2);
  let kept = count;
  for (let vertex = 0; vertex < count; vertex++) {
    const from = count + vertex;
    const first = equal[from];
    if (first < from) {
      coarser[vertex] = first < count ? first : coarser[first - count];
      continue;
    }
    for (const { joined, size } of both) {
      joined.copyWithin(kept * size, from * size, (from + 1) * size);
    }
    coarser[vertex] = coarser[kept] = kept++;
  }
  const attributes = Object.fromEntries([
    ...both.map(({ name, joined, size }) => [name, joined.slice(0, kept * size)] as const),
    [COARSER_VERTEX, coarser.slice(0, kept)] as const,
  ]);
  return { ...mesh, attributes: attributes as MeshAttributes };
}

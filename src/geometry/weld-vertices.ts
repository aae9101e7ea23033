import { invalidArgument, unknownName } from '../errors/mortise-error.js';
import { checkOptionNames } from '../errors/options.js';
import { checkMesh } from './check-mesh.js';
import { findEqualVertices } from './find-equal-vertices.js';
import { findPlaces } from './find-places.js';
import { cornersPerFace, countTo, gatherRows, indicesWhere } from './index-lists.js';
import type { MeshAttributes, MeshData } from './mesh-data.js';
import { assembleMesh } from './remap-mesh.js';
import type { RemappedMesh } from './remapped-mesh.js';

/** The options of `weldVertices`. */
export interface WeldOptions {
  /** Vertices less than this far apart move to one position. At 0, the default, none moves. */
  readonly tolerance?: number;
  /** By attribute, how much each component may differ. 0 if left out; `Infinity` ignores it. */
  readonly attributeTolerances?: Readonly<Record<string, number>>;
}

interface Loose {
  readonly values: Float32Array;
  readonly size: number;
  readonly tolerance: number;
}

/** Keeps the time linear where thousands of unlike vertices meet, as at the tip of a cone. */
const MOST_COMPARISONS = 256;
const STANDARD = ['normal', 'tangent', 'uv0', 'uv1', 'color', 'joints', 'weights'];

/**
 * Joins vertices that are at one place and alike in every attribute. The first of them stays.
 * Every face stays too: `cleanMesh` drops those that collapse.
 *
 * @example
 * const { mesh } = weldVertices(soup, { tolerance: 1e-5, attributeTolerances: { normal: 0.01 } });
 */
export function weldVertices(mesh: MeshData, options: WeldOptions = {}): RemappedMesh {
  checkMesh(mesh);
  checkOptionNames('weldVertices', options, ['tolerance', 'attributeTolerances']);
  const { tolerance = 0, attributeTolerances = {} } = options;
  if (!(tolerance >= 0)) throw invalidArgument('tolerance', '0 or more', tolerance);
  const { position } = mesh.attributes;
  const count = position.length / 3;
  const places = findPlaces(position, tolerance);
  const { exact, loose } = sortAttributes(mesh.attributes, attributeTolerances);
  const kept = findEqualVertices([places, ...exact], count);
  if (loose.length > 0) refine(kept, loose);

  const vertexRemap = indicesWhere(count, (vertex) => kept[vertex] === vertex);
  const renumbered = new Uint32Array(count);
  vertexRemap.forEach((old, vertex) => (renumbered[old] = vertex));
  const attributes = {
    ...mesh.attributes,
    position: gatherRows(position, 3, places, Float32Array),
  };
  const indices = new Uint32Array(mesh.indices).map((old) => renumbered[kept[old]]);
  const faceRemap = countTo(indices.length / cornersPerFace(mesh));
  return assembleMesh({ ...mesh, attributes }, indices, faceRemap, vertexRemap);
}

function sortAttributes(
  attributes: MeshAttributes,
  given: Readonly<Record<string, number>>,
): { exact: Float32Array[]; loose: Loose[] } {
  const others = Object.entries(attributes).filter(([name]) => name !== 'position');
  const known = new Set([...STANDARD, ...others.map(([name]) => name)]);
  const tolerances = new Map(Object.entries(given));
  for (const [name, tolerance] of tolerances) {
    if (!known.has(name)) throw unknownName('attribute for attributeTolerances', name, known);
    if (!(tolerance >= 0)) {
      throw invalidArgument(`The tolerance of ${name}`, '0 or more', tolerance);
    }
  }
  const exact: Float32Array[] = [];
  const loose: Loose[] = [];
  for (const [name, values] of others) {
    const tolerance = tolerances.get(name) ?? 0;
    if (!values || tolerance === Infinity) continue;
    // Bones with near numbers are no more alike than others.
    if (tolerance === 0 || name === 'joints') exact.push(values);
    else loose.push({ values, size: (values.length * 3) / attributes.position.length, tolerance });
  }
  return { exact, loose };
}

/** Parts each group of `kept` into vertices that are within the tolerances of their first. */
function refine(kept: Uint32Array, loose: readonly Loose[]): void {
  const newest = new Int32Array(kept.length).fill(-1);
  const older = new Int32Array(kept.length);
  function alike(a: number, b: number): boolean {
    for (const { values, size, tolerance } of loose) {
      for (let part = 0; part < size; part++) {
        if (!(Math.abs(values[a * size + part] - values[b * size + part]) <= tolerance)) {
          return false;
        }
      }
    }
    return true;
  }
  kept.forEach((group, vertex) => {
    let other = newest[group];
    for (let tries = 1; other >= 0 && !alike(vertex, other); tries++) {
      other = tries < MOST_COMPARISONS ? older[other] : -1;
    }
    kept[vertex] = other < 0 ? vertex : other;
    if (other >= 0) return;
    older[vertex] = newest[group];
    newest[group] = vertex;
  });
}

import fc from 'fast-check';
import { checkMesh, createTorus, generateNormals, type MeshData } from 'mortise/geometry';
import { compressTransfer, groupClusters, shEvaluate, splitByGroup } from 'mortise/radiance';
import { describe, expect, it } from 'vitest';
import { readBareObj } from '../geometry/progressive/read-bare-obj.js';
import { describeCorpus } from '../support/corpus.js';
import { failure } from '../support/errors.js';

const invalid = (text) => failure('invalid-argument', text);
const clustered = (clusterOf, clusters) => ({
  ...{ order: 2, channels: 1, samples: clusterOf.length, clusters, components: 0 },
  vectors: new Float32Array(clusters * 4),
  clusterOf: Uint16Array.from(clusterOf),
  weights: new Int16Array(),
  relativeError: 0,
});
const meshOf = (vertices, indices): MeshData => ({
  attributes: { position: new Float32Array(vertices * 3).map((_, at) => at) },
  indices: Uint16Array.from(indices),
});

/** For each face, the groups that draw it. */
const groupsOfFaces = ({ indices }, { clusterOf }, groupOf) =>
  Array.from({ length: indices.length / 3 }, (_, face) => {
    return new Set([0, 1, 2].map((corner) => groupOf(clusterOf[indices[face * 3 + corner]])));
  });
const redrawn = (mesh, compressed, groupOf) =>
  groupsOfFaces(mesh, compressed, groupOf).reduce((sum, { size }) => sum + size - 1, 0);
const byIndex = (most) => (cluster) => Math.floor(cluster / most);

const cases = fc.integer({ min: 1, max: 14 }).chain((clusters) =>
  fc.record({
    compressed: fc
      .array(fc.nat(clusters - 1), { minLength: 20, maxLength: 20 })
      .map((clusterOf) => clustered(clusterOf, clusters)),
    mesh: fc
      .array(fc.tuple(fc.nat(19), fc.nat(19), fc.nat(19)), { maxLength: 30, size: 'max' })
      .map((faces) => meshOf(20, faces.flat())),
    maxClusters: fc.integer({ min: 1, max: 6 }),
  }),
);

/** The share of the faces that grouping by index redraws, with clusters of like normals. */
function shareRedrawn(mesh: MeshData, clusters: number, maxClusters: number) {
  const { normal } = mesh.attributes;
  const samples = normal.length / 3;
  const coefficients = new Float32Array(samples * 4);
  for (let at = 0; at < samples; at++) {
    shEvaluate(2, normal.subarray(at * 3), coefficients.subarray(at * 4));
  }
  const transfer = { order: 2, channels: 1, samples, coefficients };
  const compressed = compressTransfer(transfer, { clusters, components: 0 });
  const { redrawnFaces } = groupClusters(mesh, compressed, { maxClusters });
  return redrawnFaces / redrawn(mesh, compressed, byIndex(maxClusters));
}

describe('groupClusters', () => {
  it('fills the fewest groups, counts its redraws, and is never worse than by index', () => {
    const property = fc.property(cases, ({ mesh, compressed, maxClusters }) => {
      const { groups, groupOf, redrawnFaces } = groupClusters(mesh, compressed, { maxClusters });
      expect(groups).toBe(Math.ceil(compressed.clusters / maxClusters));
      expect([new Set(groupOf).size, Math.max(...groupOf) + 1]).toEqual([groups, groups]);
      for (const group of groupOf) {
        expect(groupOf.filter((other) => other === group).length).toBeLessThanOrEqual(maxClusters);
      }
      expect(redrawnFaces).toBe(redrawn(mesh, compressed, (cluster) => groupOf[cluster]));
      expect(redrawnFaces).toBeLessThanOrEqual(redrawn(mesh, compressed, byIndex(maxClusters)));
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('finds islands whose clusters are numbered in turn', () => {
    const clusterOf = Array.from({ length: 20 }, (_, at) => at);
    const indices = clusterOf.slice(0, 12).flatMap((at) => [at, at + 4, at + 8]);
    const grouping = groupClusters(meshOf(20, indices), clustered(clusterOf, 20), {
      maxClusters: 5,
    });
    expect(grouping).toMatchObject({ groups: 4, redrawnFaces: 0 });
  });

  it('redraws clearly fewer faces of a torus than grouping by index', () => {
    expect(shareRedrawn(createTorus(), 48, 7)).toBeLessThan(0.85);
  });

  it('says what does not fit', () => {
    const [mesh, compressed] = [meshOf(3, [0, 1, 2]), clustered([0, 1, 1], 2)];
    const texels = { width: 3, height: 1, uvSet: 0, used: Uint8Array.of(1, 1, 1) };
    expect(() => groupClusters(mesh, compressed, { maxClusters: 0 })).toThrow(invalid('1 or more'));
    expect(() => groupClusters(meshOf(4, []), compressed)).toThrow(invalid('4 vertices'));
    expect(() => groupClusters(mesh, { ...compressed, texels })).toThrow(invalid('3 texels'));
    const split = (groups, groupOf) => () => splitByGroup(mesh, compressed, { groups, groupOf });
    expect(split(1, Uint16Array.of(0))).toThrow(invalid('one for each cluster'));
    expect(split(2, Uint16Array.of(0, 2))).toThrow(invalid('group of cluster 1'));
  });
});

describe('splitByGroup', () => {
  it('gives each group the faces that touch it, and each corner one owner', () => {
    const property = fc.property(cases, ({ mesh, compressed, maxClusters }) => {
      const grouping = groupClusters(mesh, compressed, { maxClusters });
      const drawers = groupsOfFaces(mesh, compressed, (cluster) => grouping.groupOf[cluster]);
      const owners = new Array(mesh.indices.length).fill(0);
      const pieces = splitByGroup(mesh, compressed, grouping);
      expect(pieces).toHaveLength(grouping.groups);
      pieces.forEach((piece, group) => {
        const { faceRemap, vertexRemap, owned, clusters, clusterOf } = piece;
        checkMesh(piece.mesh);
        expect([...faceRemap]).toEqual([...drawers.keys()].filter((at) => drawers[at].has(group)));
        piece.mesh.indices.forEach((vertex, corner) => {
          const oldCorner = faceRemap[Math.floor(corner / 3)] * 3 + (corner % 3);
          const old = mesh.indices[oldCorner];
          expect([vertexRemap[vertex], piece.mesh.attributes.position[vertex * 3]]).toEqual([
            old,
            old * 3,
          ]);
          owners[oldCorner] += owned[vertex];
          if (owned[vertex]) expect(clusters[clusterOf[vertex]]).toBe(compressed.clusterOf[old]);
          else expect(clusterOf[vertex]).toBe(0);
        });
      });
      expect(owners).toEqual(owners.map(() => 1));
    });
    fc.assert(property, { seed: 2, numRuns: 60 });
  });
});

describeCorpus('obj', (corpus) => {
  it('redraws clearly fewer faces of a scanned boot than grouping by index', () => {
    const boot = readBareObj(new TextDecoder().decode(corpus.read('boot/boot.obj')));
    expect(shareRedrawn(generateNormals(boot), 77, 16)).toBeLessThan(0.85);
  });
});

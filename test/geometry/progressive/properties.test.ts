import fc from 'fast-check';
import {
  checkMesh,
  createGeomorph,
  blendGeomorph,
  createProgressiveMesh,
  simplifyMesh,
  type MeshData,
  type RemappedMesh,
} from 'mortise/geometry';
import { describe, expect, it } from 'vitest';
import {
  allMeshes,
  closedMeshes,
  faceCountOf,
  facesOf,
  normalOf,
  openMeshes,
  topologyOf,
  valuesAt,
  vertexCountOf,
} from './support.js';

fc.configureGlobal({ seed: 1 });

function holds(meshes: fc.Arbitrary<MeshData>, check: (mesh: MeshData) => void) {
  fc.assert(fc.property(meshes, check), { numRuns: 40 });
}

/** Every face count that the mesh can take, the finest first. */
function detailsOf(mesh: MeshData): RemappedMesh[] {
  const progressive = createProgressiveMesh(mesh);
  const details = [progressive.toMesh()];
  while (progressive.faceCount > progressive.minFaces) {
    progressive.setFaceCount(progressive.faceCount - 1);
    details.push(progressive.toMesh());
  }
  return details;
}

describe('at every detail of a progressive mesh', () => {
  it('a closed surface is closed and manifold, and has the same genus', () => {
    holds(closedMeshes, (source) => {
      const { euler } = topologyOf(source);
      for (const { mesh } of detailsOf(source)) {
        expect(topologyOf(mesh)).toEqual({ faults: 0, openEdges: 0, euler });
      }
    });
  });

  it('a sheet is one manifold disc', () => {
    holds(openMeshes, (source) => {
      for (const { mesh } of detailsOf(source)) {
        expect(topologyOf(mesh)).toMatchObject({ faults: 0, euler: 1 });
      }
    });
  });

  it('no face is turned over, from the last detail or from the first', () => {
    holds(fc.oneof(closedMeshes, openMeshes), (source) => {
      const last = facesOf(source).map((_, face) => normalOf(source, face));
      let least = Infinity;
      for (const { mesh, faceRemap } of detailsOf(source)) {
        faceRemap.forEach((old, face) => {
          const normal = normalOf(mesh, face);
          least = Math.min(least, normal.dot(last[old]), normal.dot(normalOf(source, old)));
          last[old] = normal;
        });
      }
      expect(least).toBeGreaterThan(0);
    });
  });

  it('vertices and materials are those that the remaps name, and no material is lost', () => {
    holds(fc.oneof(closedMeshes, openMeshes), (source) => {
      const details = detailsOf(source).filter((_, at, all) => at && (all.length - at) % 9 === 1);
      for (const { mesh, faceRemap, vertexRemap } of details) {
        expect(new Set(mesh.indices).size).toBe(vertexCountOf(mesh));
        for (const name in source.attributes) {
          const expected = [...vertexRemap].flatMap((old) => valuesAt(source, name, old));
          expect(mesh.attributes[name]).toEqual(new Float32Array(expected));
        }
        const materials = source.faceMaterials;
        expect(mesh.faceMaterials).toEqual(materials && faceRemap.map((old) => materials[old]));
        expect(new Set(mesh.faceMaterials)).toEqual(new Set(materials));
      }
    });
  });

  it('the indices are the same from above or below, and are those of toMesh', () => {
    const shares = fc.array(fc.tuple(fc.boolean(), fc.nat(100)), { minLength: 1, maxLength: 6 });
    const check = (source: MeshData, moves: [boolean, number][]) => {
      const progressive = createProgressiveMesh(source);
      const full = progressive.indices.slice();
      for (const [byFaces, percent] of moves) {
        if (byFaces) progressive.setFaceCount((progressive.maxFaces * percent) / 100);
        else progressive.setVertexCount((progressive.maxVertices * percent) / 100);
        const { mesh, faceRemap, vertexRemap } = progressive.toMesh();
        checkMesh(mesh);
        const live = facesOf({ ...mesh, indices: progressive.indices })
          .slice(0, progressive.indexCount / 3)
          .map((face, at) => [
            progressive.faceRemap[at],
            face.map((v) => progressive.vertexRemap[v]),
          ]);
        const copied = facesOf(mesh).map((face, at) => [
          faceRemap[at],
          face.map((v) => vertexRemap[v]),
        ]);
        expect(live.map(String).sort()).toEqual(copied.map(String).sort());
      }
      progressive.setFaceCount(Infinity);
      expect(progressive.indices).toEqual(full);
      expect(progressive.toMesh().mesh).toStrictEqual(source);
    };
    fc.assert(fc.property(allMeshes, shares, check), { numRuns: 100 });
  });

  it('the error is no less than at a finer one', () => {
    holds(allMeshes, (source) => {
      const progressive = createProgressiveMesh(source);
      const errors = facesOf(source).map((_, faces) => progressive.errorAt({ faces }));
      expect(errors).toEqual(errors.toSorted((a, b) => b - a));
      expect(errors.every(Number.isFinite)).toBe(true);
      expect(progressive.error).toBe(0);
    });
  });

  it('simplifyMesh gives the same mesh', () => {
    holds(allMeshes, (source) => {
      const progressive = createProgressiveMesh(source);
      for (const detail of [{ faces: faceCountOf(source) / 2 }, { vertices: 9 }]) {
        const error = progressive.errorAt(detail);
        expect(simplifyMesh(source, detail)).toEqual({ ...progressive.toMesh(detail), error });
      }
    });
  });

  it('a geomorph ends as the coarser mesh, with no area in the other faces', () => {
    holds(allMeshes, (source) => {
      const progressive = createProgressiveMesh(source);
      for (const share of [1, 0.7]) {
        const fine = { faces: faceCountOf(source) * share };
        const coarse = { faces: fine.faces / 3 };
        const geomorph = createGeomorph(progressive, { fine, coarse });
        const morphed = { ...geomorph.mesh, attributes: blendGeomorph(geomorph, 1) };
        const { mesh, faceRemap } = progressive.toMesh(coarse);
        const cornersOf = (from: MeshData, face: number) =>
          [...from.indices.subarray(face * 3, face * 3 + 3)]
            .map((vertex) =>
              Object.keys(source.attributes).map((name) => valuesAt(from, name, vertex)),
            )
            .join();
        geomorph.faceRemap.forEach((old, face) => {
          const kept = faceRemap.indexOf(old);
          if (kept < 0) expect(normalOf(morphed, face).length()).toBe(0);
          else expect(cornersOf(morphed, face)).toBe(cornersOf(mesh, kept));
        });
      }
    });
  });
});

describe('seams', () => {
  /** Cuts a mesh into charts by where its faces are. u says which chart a vertex is in. */
  function charted(mesh: MeshData, name: 'uv0' | 'normal', turn: number): MeshData {
    const position = [...mesh.indices].flatMap((vertex) => valuesAt(mesh, 'position', vertex));
    const values = [...mesh.indices].flatMap((_, corner) => {
      const [x, y, z] = position.slice((corner - (corner % 3)) * 3);
      const chart = Number(x + turn * y > 0.01) + 2 * Number(z > 0.01);
      const varying =
        position[corner * 3] + position[corner * 3 + 1] * 3 + position[corner * 3 + 2] * 7;
      return name === 'uv0' ? [chart, varying] : [chart, varying, 1];
    });
    return {
      attributes: { position: new Float32Array(position), [name]: new Float32Array(values) },
      indices: Uint32Array.from(mesh.indices, (_, corner) => corner),
    };
  }

  it.each(['uv0', 'normal'] as const)('of %s stay shut, and no face crosses one', (name) => {
    const meshes = fc
      .tuple(closedMeshes, fc.nat(3))
      .map(([mesh, turn]) => charted(mesh, name, turn));
    holds(meshes, (source) => {
      const chartsOf = (mesh: MeshData) =>
        [...mesh.indices].map((vertex) => valuesAt(mesh, name, vertex)[0]);
      const charts = chartsOf(source);
      for (const { mesh, faceRemap } of detailsOf(source).filter((_, at) => at % 3 === 0)) {
        const expected = [...faceRemap].flatMap((old) => charts.slice(old * 3, old * 3 + 3));
        expect(chartsOf(mesh).join()).toBe(expected.join());
        expect(new Set(expected)).toEqual(new Set(charts));
        expect(topologyOf(mesh).openEdges).toBe(0);
      }
    });
  });
});

import { MeshoptSimplifier } from 'meshoptimizer';
import { createProgressiveMesh, generateNormals, type MeshData } from 'mortise/geometry';
import { beforeAll, expect, it } from 'vitest';
import { describeCorpus } from '../../support/corpus.js';
import { readBareObj } from './read-bare-obj.js';
import { faceCountOf, topologyOf } from './support.js';
import { surfaceDistance } from './surface-distance.js';

describeCorpus('obj', (corpus) => {
  let boot: MeshData;
  let theirs: ReturnType<typeof surfaceDistance>;
  beforeAll(async () => {
    boot = readBareObj(new TextDecoder().decode(corpus.read('boot/boot.obj')));
    await MeshoptSimplifier.ready;
    const { position } = boot.attributes;
    const [indices] = MeshoptSimplifier.simplify(boot.indices as Uint32Array, position, 3, 6000, 1);
    expect(indices.length / 3).toBeCloseTo(2000, -1);
    theirs = surfaceDistance(boot, { ...boot, indices });
  });

  it.each<[string, (mesh: MeshData) => MeshData]>([
    ['bare', (mesh) => mesh],
    ['smooth', (mesh) => generateNormals(mesh)],
    ['flat-shaded', (mesh) => generateNormals(mesh, { creaseAngle: 0 })],
  ])(
    'takes a %s boot to a closed manifold of 2,000 faces, as near as meshoptimizer’s',
    (_, dress) => {
      const { mesh } = createProgressiveMesh(dress(boot)).toMesh({ faces: 2000 });
      expect(faceCountOf(mesh)).toBe(2000);
      expect(topologyOf(mesh)).toEqual({ faults: 0, openEdges: 0, euler: -22 });
      const ours = surfaceDistance(boot, mesh);
      expect(ours.mean / theirs.mean).toBeLessThan(1.1);
      expect(ours.rms / theirs.rms).toBeLessThan(1.1);
      expect(ours.max / theirs.max).toBeLessThan(1.1);
    },
  );
});

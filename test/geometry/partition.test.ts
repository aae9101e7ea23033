import { Animator, BasicEffect, MeshInstance, Models, SkinnedEffect } from 'mortise';
import { createBox, deformMesh, partitionByPalette } from 'mortise/geometry';
import { importers } from 'mortise/importers';
import { describe, expect, it } from 'vitest';
import { mat4 } from 'wgpu-matrix';
import { findAdjacency } from '../../src/geometry/find-adjacency.js';
import { limb } from '../scene/skinning/support.js';
import { describeCorpus } from '../support/corpus.js';
import { difference, everyPixel, keepPicture } from '../support/pictures.js';
import { stageOnDawn } from '../support/stage.js';

const paletteOf = ({ bones }, matrices) =>
  [...bones].flatMap((bone) => [...(matrices[bone] ?? mat4.identity())]);

describe('partitionByPalette', () => {
  const source = limb(40);
  const faceCount = source.indices.length / 3;
  const faceMaterials = Uint32Array.from({ length: faceCount }, (_, face) => (face % 7 ? 2 : 5));
  const matrices = Array.from({ length: 40 }, (_, bone) =>
    mat4.rotateX(mat4.translation([bone, 0, 0]), bone),
  );

  it.each([8, 13, 40])(
    'keeps every face, in its material and its pose, with %i bones a draw',
    (paletteSize) => {
      const result = partitionByPalette({ ...source, faceMaterials }, { paletteSize });
      const { mesh, combinations, faceRemap, vertexRemap, adjacency } = result;
      const expected = deformMesh(source, { bones: matrices.flatMap((matrix) => [...matrix]) })
        .attributes.position;
      expect(mesh.faceMaterials).toEqual(faceRemap.map((old) => faceMaterials[old]));
      expect([...faceRemap].sort((a, b) => a - b)).toEqual([...faceMaterials.keys()]);
      expect(result).toMatchObject({ maxVertexInfluences: 4, maxFaceInfluences: 8 });

      let [faces, vertices] = [0, 0];
      for (const combination of combinations) {
        expect(combination).toMatchObject({
          faceStart: faces,
          vertexStart: vertices,
          bones: { length: paletteSize },
        });
        const { position } = deformMesh(mesh, {
          bones: paletteOf(combination, matrices),
        }).attributes;
        for (let corner = faces * 3; corner < (faces + combination.faceCount) * 3; corner++) {
          const [vertex, oldFace] = [mesh.indices[corner], faceRemap[Math.floor(corner / 3)]];
          const old = source.indices[oldFace * 3 + (corner % 3)];
          expect(vertex >= vertices && vertex < vertices + combination.vertexCount).toBe(true);
          expect([vertexRemap[vertex], faceMaterials[oldFace]]).toEqual([
            old,
            combination.material,
          ]);
          expect(position.slice(vertex * 3, vertex * 3 + 3)).toEqual(
            expected.slice(old * 3, old * 3 + 3),
          );
        }
        faces += combination.faceCount;
        vertices += combination.vertexCount;
      }
      expect([faces, vertices * 2]).toEqual([faceCount, mesh.attributes.uv0.length]);
      const before = findAdjacency(source);
      const asBefore = (neighbour, corner) =>
        (faceRemap[neighbour] ?? -1) ===
        before[faceRemap[Math.floor(corner / 3)] * 3 + (corner % 3)];
      expect(adjacency.every(asBefore)).toBe(true);
      if (paletteSize === 40) expect(combinations).toHaveLength(2);
    },
  );

  it('gives the size that one face needs, and refuses a mesh with no bones', () => {
    expect(() => partitionByPalette(source, { paletteSize: 7 })).toThrow(
      /at least 8, which face \d+ needs, not 7/,
    );
    expect(() => partitionByPalette(createBox(), { paletteSize: 7 })).toThrow(
      /needs joints and weights/,
    );
    expect(() =>
      partitionByPalette({ ...source, faceMaterials: Uint32Array.of(0) }, { paletteSize: 9 }),
    ).toThrow(/one for each face/);
  });
});

describeCorpus('x/tiny', (corpus) => {
  it('draws the same picture at palette sizes 12 and 26 as it does whole', async () => {
    const { engine, world, camera, show, picture } = await stageOnDawn(
      { width: 128, height: 128 },
      { modules: [importers] },
    );
    const effectFactory = { create: () => new BasicEffect().enableDefaultLighting() };
    const prefab = await engine.get(Models).load(corpus.path('tiny.x'), { effectFactory });
    const { min, max } = prefab.bounds;
    const middle = min.map((least, axis) => (least + max[axis]) / 2);
    camera(
      { projection: 'orthographic', height: 800, far: 5000 },
      [middle[0] + 900, middle[1] + 300, middle[2] + 400],
      middle,
    );
    const tiny = prefab.spawn(world);
    tiny.get(Animator).play(0, { time: 0.4, speed: 0 });
    const whole = await picture();
    keepPicture('tiny-whole', whole);
    expect(everyPixel(whole).filter(([r]) => r).length).toBeGreaterThan(800);

    const [{ joints, inverseBindMatrices }] = prefab.description.skins;
    const { nodes } = tiny.get(Animator);
    const matrices = joints.map((joint, bone) =>
      mat4.multiply(
        nodes[joint].getWorldMatrix(new Float32Array(16)),
        inverseBindMatrices.subarray(bone * 16),
      ),
    );
    world.query(MeshInstance).forEach((_, instance) => (instance.visible = false));
    for (const paletteSize of [12, 26]) {
      const { mesh, combinations } = partitionByPalette(prefab.parts[0].mesh.data, { paletteSize });
      const draws = combinations.map((combination) => {
        const { faceStart, faceCount } = combination;
        const material = new SkinnedEffect()
          .enableDefaultLighting()
          .setBoneTransforms(paletteOf(combination, matrices));
        return show(
          { ...mesh, indices: mesh.indices.subarray(faceStart * 3, (faceStart + faceCount) * 3) },
          material,
        );
      });
      const [parted, expected] = [everyPixel(await picture()), everyPixel(whole)];
      expect(draws.length).toBeGreaterThan(1);
      expect(parted.filter((pixel, at) => difference(pixel, expected[at]) > 2).length).toBeLessThan(
        6,
      );
      for (const draw of draws) draw.destroy();
    }
  });
});

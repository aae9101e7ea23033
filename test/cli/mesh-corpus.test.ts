import { expect, it } from 'vitest';
import { measureModel } from '../../src/formats/model/measure-model.js';
import type { Model } from '../../src/formats/model/model.js';
import { poseModel } from '../../src/formats/model/pose-model.js';
import { describeCorpus } from '../support/corpus.js';
import { flawsOf, load, runMesh } from './run-mesh.js';

/** The same clips, and bounds within a share of the model's size, at rest and in each clip. */
function expectAlike(result: Model, source: Model, share: number) {
  const clipsOf = ({ clips }: Model) =>
    clips.map(({ name, duration }) => [name, duration.toFixed(4)]);
  expect(clipsOf(result)).toEqual(clipsOf(source));
  const poses = source.clips.map(({ duration }, clip) => ({ clip, time: duration / 3 }));
  for (const pose of [undefined, ...poses]) {
    const [now, before] = [result, source].map(
      (model) => measureModel(pose ? poseModel(model, pose) : model).bounds,
    );
    const size = Math.hypot(...before.max.map((most, axis) => most - before.min[axis]));
    const shifts = (['min', 'max'] as const).flatMap((end) =>
      now[end].map((value, axis) => Math.abs(value - before[end][axis])),
    );
    expect(Math.max(...shifts) / size).toBeLessThan(share);
  }
}

describeCorpus('.', (corpus) => {
  it.each([
    'gltf/Fox/glTF-Binary/Fox.glb',
    'gltf/AnimatedMorphCube/glTF-Quantized/AnimatedMorphCube.gltf',
    'gltf/InterpolationTest/glTF-Binary/InterpolationTest.glb',
    'gltf/RiggedSimple/glTF-Draco/RiggedSimple.gltf',
    'gltf/TextureVariants/glTF-Embedded-KTX/TextureVariants-Embedded-KTX.gltf',
    'obj/spider/spider.obj',
    'x/tiger/tiger.x',
    'collada/cowboy/model.dae',
  ])(
    'writes valid glTF of the same shape and motion from %s',
    async (name) => {
      const path = corpus.path(name);
      const source = await load(path);
      const { triangles } = measureModel(source);

      const split = await runMesh('split', path, '--max-vertices', '100');
      expect(measureModel(split.model).triangles).toBe(triangles);
      expectAlike(split.model, source, 1e-5);

      const finer = await runMesh('tessellate', path, '--level', '2');
      expect(measureModel(finer.model).triangles).toBe(triangles * 4);
      expectAlike(finer.model, source, 0.1);

      const { model, report } = await runMesh('simplify', path, '--ratio', '0.6');
      expect(measureModel(model).triangles).toBe(report.triangles);
      if (triangles < 500) return;
      expect(report.triangles / triangles).toBeCloseTo(0.6, 2);
      expectAlike(model, source, 0.03);
    },
    30_000,
  );

  it('keeps cameras and lights', async () => {
    const path = corpus.path('collada/lights.dae');
    const { cameras, lights } = await load(path);
    expect(lights.length).toBeGreaterThan(0);
    expect((await runMesh('split', path)).model).toMatchObject({ cameras, lights });
  });

  it('leaves the boot closed at 2,000 faces', async () => {
    const { model } = await runMesh(
      'simplify',
      corpus.path('obj/boot/boot.obj'),
      '--faces',
      '2000',
    );
    expect(measureModel(model).triangles).toBe(2000);
    expect(flawsOf(model)).toMatchObject({ closed: true, manifold: true });
  }, 30_000);
});

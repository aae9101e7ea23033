import { Animator, MeshInstance, Models } from 'mortise';
import { gltf } from 'mortise/gltf';
import { expect, it } from 'vitest';
import { sideFileReader } from '../../../src/cli/read-input.js';
import { measureModel } from '../../../src/formats/model/measure-model.js';
import { poseModel } from '../../../src/formats/model/pose-model.js';
import { readModel } from '../../../src/formats/read-model.js';
import { MeshTable } from '../../../src/scene/meshes/mesh-table.js';
import { describeCorpus } from '../../support/corpus.js';
import { stageOnMock } from '../../support/stage.js';
import { poseWithThree } from './three-oracle.js';
import { worldVertices } from '../world-vertices.js';

const FILES = [
  'AnimatedMorphCube/glTF/AnimatedMorphCube.gltf',
  'AnimatedMorphCube/glTF-Quantized/AnimatedMorphCube.gltf',
  'CesiumMan/glTF-Binary/CesiumMan.glb',
  'CesiumMan/glTF-Draco/CesiumMan.gltf',
  'Fox/glTF/Fox.gltf',
  'Fox/glTF-Binary/Fox.glb',
  'InterpolationTest/glTF-Binary/InterpolationTest.glb',
  'RiggedSimple/glTF/RiggedSimple.gltf',
  'RiggedSimple/glTF-Draco/RiggedSimple.gltf',
  'SimpleSkin/glTF/SimpleSkin.gltf',
  'SimpleSkin/glTF-Embedded/SimpleSkin.gltf',
  'generator/Animation_SkinType/Animation_SkinType_01.gltf',
];

/** At rest, and then through each clip, mostly between its keys. */
const posesOf = ({ clips }) => [
  undefined,
  ...clips.flatMap(({ duration }, clip) =>
    [0, 0.13, 0.37, 0.52, 0.71, 0.94, 1].map((share) => ({ clip, time: share * duration })),
  ),
];

function furthestApart(a, b) {
  if (a.length !== b.length) return Infinity;
  let most = 0;
  for (let at = 0; at < a.length; at += 3) {
    most = Math.max(most, Math.hypot(a[at] - b[at], a[at + 1] - b[at + 1], a[at + 2] - b[at + 2]));
  }
  return most;
}

/** The worst vertex, with the meshes paired off by likeness, since each engine has its own order. */
function worstGap(meshes, expected) {
  expect(meshes).toHaveLength(expected.length);
  const unpaired = [...expected];
  const gaps = meshes.map((mesh) => {
    const candidates = unpaired.map((other) => furthestApart(mesh, other));
    const least = Math.min(...candidates);
    unpaired.splice(candidates.indexOf(least), 1);
    return least;
  });
  return Math.max(...gaps);
}

function drawnVertices(engine, world) {
  const table = engine.get(MeshTable);
  return [...world.query(MeshInstance)].map(([entity]) => {
    const m = entity.getWorldMatrix(new Float32Array(16));
    const { position } = table.shapeAt(entity.slot).attributes;
    return Array.from(position, (_, at) => {
      const [axis, x] = [at % 3, at - (at % 3)];
      return (
        m[axis] * position[x] +
        m[axis + 4] * position[x + 1] +
        m[axis + 8] * position[x + 2] +
        m[axis + 12]
      );
    });
  });
}

describeCorpus('gltf', (corpus) => {
  async function compare(name, start) {
    const model = await readModel(corpus.read(name), name, sideFileReader(corpus.path(name)));
    const { min, max } = measureModel(model).bounds;
    const size = Math.max(...max.map((high, axis) => high - min[axis]));
    const [ours, theirs] = [await start(model), await poseWithThree(corpus.path(name))];
    for (const pose of posesOf(model)) {
      const error = worstGap(ours(pose), theirs(pose)) / size;
      expect.soft(error, JSON.stringify(pose)).toBeLessThan(1e-4);
    }
  }

  it.each(FILES)('poses %s as three.js does', (name) =>
    compare(name, (model) => (pose) => worldVertices(pose ? poseModel(model, pose) : model)),
  );

  it.each(FILES)('plays %s as three.js does', (name) =>
    compare(name, async (model) => {
      const { engine, world, camera } = await stageOnMock({}, { modules: [gltf] });
      camera();
      const images = model.images.map((image) => ({ name: image.name }));
      const root = (await engine.get(Models).create({ ...model, images })).spawn(world);
      return (pose) => {
        if (pose) root.get(Animator).play(pose.clip, { time: pose.time, speed: 0, loop: 'clamp' });
        engine.step();
        return drawnVertices(engine, world);
      };
    }),
  );
});

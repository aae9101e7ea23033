import { describe, expect, it } from 'vitest';
import { poseModel } from '../../../src/formats/model/pose-model.js';
import { failure } from '../../support/errors.js';
import { read, TRIANGLE } from './build-gltf.js';
import { compressed } from './compressed.js';
import { forEachVertex, puppet, rigged } from './rigs.js';
import { worldVertices } from '../world-vertices.js';

const near = (values, digits = 5) => [...values].map((value) => expect.closeTo(value, digits));
const verticesOf = (model) => [...worldVertices(model)[0]];
const moved = (by) => TRIANGLE.map((value, at) => value + by[at % 3]);
const floats = (...values) => Float32Array.from(forEachVertex(...values));
const translation = (x, y, z) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1];
const threeJoints = forEachVertex(0, 1, 2, 0);

describe('glTF skin weights', () => {
  it.each([
    ['float', floats(0.1, 0.3, 0.2, 0)],
    ['u8', Uint8Array.from(forEachVertex(42, 126, 84, 0))],
    ['u16', Uint16Array.from(forEachVertex(10_900, 32_700, 21_800, 0))],
  ])('add up to 1 from %s, so that a shape holds far from the origin', async (_, weights) => {
    const far = { translation: [10_000, 0, 0] };
    const model = await rigged([far, far, far]).influences(threeJoints, weights).read();
    const { attributes } = model.meshes[0].parts[0].data;
    expect([...attributes.joints]).toEqual(forEachVertex(1, 2, 0, 0));
    expect([...attributes.weights]).toEqual(near(forEachVertex(3 / 6, 2 / 6, 1 / 6, 0), 6));
    expect(verticesOf(model)).toEqual(near(moved(far.translation), 2));
    expect(model.warnings).toEqual([]);
  });

  it('that are all zero follow the first joint, with a warning', async () => {
    const file = rigged([{ translation: [0, 0, 5] }, {}, {}]);
    const model = await file.influences(threeJoints, floats(0, 0, 0, 0)).read();
    expect(verticesOf(model)).toEqual(moved([0, 0, 5]));
    expect(model.warnings).toEqual([expect.stringMatching(/^meshes\[0\] .* no weight/)]);
  });

  it('keep the largest four of several sets, and warn only if any is lost', async () => {
    const file = rigged([0, 1, 2, 3, 4, 5].map((z) => ({ translation: [0, 0, z] })))
      .influences(forEachVertex(0, 1, 2, 3), floats(0.05, 0.1, 0.05, 0.2))
      .influences(forEachVertex(4, 5, 0, 0), floats(0.25, 0.35, 0, 0), 1);
    const model = await file.read();
    expect([...model.meshes[0].parts[0].data.attributes.joints]).toEqual(forEachVertex(5, 4, 3, 1));
    expect(verticesOf(model)).toEqual(near(moved([0, 0, (1.75 + 1 + 0.6 + 0.1) / 0.9])));
    expect(model.warnings).toEqual([expect.stringContaining('over four bones')]);

    file.influences(forEachVertex(0, 1, 2, 3), floats(0, 0.2, 0, 0.2));
    expect((await file.read()).warnings).toEqual([]);
  });

  it('may name a joint beyond the skin only with no weight', async () => {
    const bound = (...weights) =>
      rigged([{}]).influences(forEachVertex(0, 9, 0, 0), floats(...weights));
    expect(verticesOf(await bound(1, 0, 0, 0).read())).toEqual(TRIANGLE);
    await expect(bound(0.5, 0.5, 0, 0).read()).rejects.toEqual(
      failure('file-invalid', 'uses joint 9'),
    );
  });

  it('refuse a joint that is not a whole number', async () => {
    const file = puppet().attribute('JOINTS_0', floats(0.5, 0, 0, 0), 'VEC4');
    await expect(file.read()).rejects.toEqual(failure('file-invalid', 'JOINTS_0 holds 0.5'));
  });

  it('are shared by primitives that share their vertices', async () => {
    const file = puppet();
    const { parts } = (await file.set('meshes.0.primitives.1', file.primitive).read()).meshes[0];
    expect(parts[1].data.attributes.weights).toBe(parts[0].data.attributes.weights);
  });

  it.each(['draco', 'meshopt'] as const)(
    'pose alike with targets and keys under %s',
    async (codec) => {
      const file = puppet()
        .indices(Uint16Array.of(0, 1, 2))
        .target({ POSITION: forEachVertex(0, 0, 2) })
        .track(0, 'weights', [0, 2], [0, 1], { clip: 'rise' });
      const model = await read(await compressed(file.glb(), codec));
      const vertices = verticesOf(poseModel(model, { clip: 'rise', time: 1 }));
      const corners = [0, 3, 6].map((at) => vertices.slice(at, at + 3));
      for (const corner of [
        [0, 0, 1],
        [1, 0, 1],
        [0, 4, 1],
      ]) {
        expect(corners).toContainEqual(near(corner, 3));
      }
    },
  );
});

describe('a glTF skin', () => {
  const rigid = (joint) =>
    rigged([joint]).influences(forEachVertex(0, 0, 0, 0), floats(1, 0, 0, 0));

  it('has identity for absent inverse bind matrices, and ignores spare ones', async () => {
    const file = rigid({ translation: [1, 2, 3] });
    expect(verticesOf(await file.read())).toEqual(moved([1, 2, 3]));
    const matrices = Float32Array.of(...translation(-1, -2, 0), ...translation(9, 9, 9));
    const model = await file
      .set('skins.0.inverseBindMatrices', file.accessor(matrices, 'MAT4'))
      .read();
    expect(verticesOf(model)).toEqual(moved([0, 0, 3]));
    expect(model.skins[0].inverseBindMatrices).toHaveLength(16);
  });

  it('needs a matrix for each joint if it has any', async () => {
    const file = puppet();
    file.set('skins.0.inverseBindMatrices', file.accessor(new Float32Array(16), 'MAT4'));
    await expect(file.read()).rejects.toEqual(failure('file-invalid', '1 matrices for 2 joints'));
  });

  it("takes no notice of its mesh's node, unless the mesh has no joints", async () => {
    const place = (file) => file.set('nodes.0.translation', [7, 0, 0]).read();
    expect(verticesOf(await place(rigid({})))).toEqual(TRIANGLE);
    const unbound = await place(rigged([{}]));
    expect(verticesOf(unbound)).toEqual(moved([7, 0, 0]));
    expect(unbound.warnings).toEqual([expect.stringContaining('no joints')]);
  });

  it('moves alike in Y-up data, and in Z-up data under a turned root', async () => {
    function twin(axes, root) {
      const file = rigged(
        [],
        [
          [0, 0, 0],
          [1, 0, 0],
          [0, 2, 1],
        ].flatMap(axes),
      )
        .set('nodes', [
          { mesh: 0, skin: 0 },
          { translation: axes([0, 1, 0]) },
          { ...root, children: [0, 1] },
        ])
        .set('scenes.0.nodes', [2])
        .influences(forEachVertex(0, 0, 0, 0), floats(1, 0, 0, 0))
        .track(
          1,
          'translation',
          [0, 1],
          [
            [0, 1, 0],
            [0, 3, 4],
          ].flatMap(axes),
        )
        .track(1, 'rotation', [0, 1], [0, 0, 0, 1, ...axes([0, 1, 0]), 0]);
      const [x, y, z] = axes([0, -1, 0]);
      const inverseBindMatrices = file.accessor(Float32Array.from(translation(x, y, z)), 'MAT4');
      return file.set('skins', [{ joints: [1], inverseBindMatrices }]).read();
    }
    const yUp = await twin((point) => point, {});
    const zUp = await twin(([x, y, z]) => [x, -z, y], {
      matrix: [1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1],
    });
    for (const model of [yUp, zUp]) {
      const vertices = verticesOf(poseModel(model, { clip: 0, time: 0.5 }));
      expect(vertices).toEqual(near([0, 1, 2, 0, 1, 1, 1, 3, 2]));
    }
  });
});

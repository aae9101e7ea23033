import { describe, expect, it } from 'vitest';
import { measureModel } from '../../../src/formats/model/measure-model.js';
import { poseModel } from '../../../src/formats/model/pose-model.js';
import { failure } from '../../support/errors.js';
import { GltfBuilder } from './build-gltf.js';
import { forEachVertex, puppet } from './rigs.js';
import { worldVertices } from '../world-vertices.js';

const near = (values) => values.map((value) => expect.closeTo(value, 4));
const morphing = () =>
  new GltfBuilder()
    .target({ POSITION: forEachVertex(0, 0, 2) })
    .target({ POSITION: forEachVertex(4, 0, 0) });

describe('glTF morph targets', () => {
  it("start with the node's weights, or else the mesh's, or else none", async () => {
    const least = async (file) => measureModel(await file.read()).bounds.min;
    const file = morphing();
    expect((await file.read()).nodes[0].weights).toEqual([0, 0]);
    expect(await least(file.set('meshes.0.weights', [0.5, 0]))).toEqual([0, 0, 1]);
    expect(await least(file.set('nodes.0.weights', [0, -1]))).toEqual([-4, 0, 0]);
    expect(await file.set('nodes.0.weights', [1]).read()).toMatchObject({
      nodes: [{ weights: [1, 0] }],
      warnings: ['nodes[0].weights has 1 weights for 2 morph targets.'],
    });
  });

  it.each([
    [{ targetNames: ['smile', 'frown', 'spare'] }, ['smile', 'frown']],
    [{ targetNames: [7, 'frown'] }, ['', 'frown']],
    ['a note', ['', '']],
    [null, ['', '']],
  ])('take their names from the extras %j', async (extras, names) => {
    expect((await morphing().set('meshes.0.extras', extras).read()).meshes[0].targets).toEqual(
      names,
    );
  });

  it('may be sparse and quantised, and keep the length of their offsets', async () => {
    const file = new GltfBuilder().attribute(
      'NORMAL',
      Float32Array.from(forEachVertex(0, 0, 1)),
      'VEC3',
    );
    const sparse = {
      count: 1,
      indices: { bufferView: file.view(Uint8Array.of(2)), componentType: 5121 },
      values: { bufferView: file.view(Int16Array.of(0, 16_384, -32_767)) },
    };
    const offsets =
      file.json.accessors.push({
        componentType: 5122,
        normalized: true,
        type: 'VEC3',
        count: 3,
        sparse,
      }) - 1;
    const target = { POSITION: offsets, NORMAL: offsets, TANGENT: offsets, COLOR_0: offsets };
    const model = await file.set('meshes.0.primitives.0.targets', [{}, target]).read();
    const { position, normal, ...targets } = model.meshes[0].parts[0].data.attributes;
    expect([position.length, normal.length]).toEqual([9, 9]);
    expect(Object.keys(targets)).toEqual(['morph1Position', 'morph1Normal']);
    for (const values of Object.values(targets)) {
      expect([...values]).toEqual(near([0, 0, 0, 0, 0, 0, 0, 0.5, -1]));
    }
    expect(model.warnings).toEqual([expect.stringContaining('COLOR_0')]);
  });

  it('apply before the skin', async () => {
    const file = puppet()
      .target({ POSITION: forEachVertex(0, 0, 1) })
      .set('nodes.0.weights', [1]);
    const model = await file.set('nodes.2.scale', [1, 1, 5]).read();
    expect([...worldVertices(model)[0]]).toEqual([0, 0, 1, 1, 0, 1, 0, 2, 5]);
  });
});

describe('glTF clips', () => {
  it("name the model's nodes, and drop tracks for those outside the scene", async () => {
    const model = await new GltfBuilder()
      .set('nodes', [
        { name: 'child' },
        { name: 'elsewhere' },
        { children: [0] },
        { name: 'joint' },
      ])
      .set('scenes.0.nodes', [2])
      .set('skins', [{ joints: [3] }])
      .track(0, 'scale', [0.5], [1, 2, 3])
      .track(1, 'scale', [2], [1, 2, 3])
      .track(3, 'scale', [1], [1, 2, 3])
      .set('animations.0.channels.3', { sampler: 0, target: { path: 'pointer' } })
      .read();
    const [{ tracks, duration }] = model.clips;
    expect(tracks.map(({ node }) => model.nodes[node].name)).toEqual(['child', 'joint']);
    expect([duration, model.warnings]).toEqual([2, []]);
  });

  it('share one array between equal times', async () => {
    const { clips } = await new GltfBuilder()
      .track(0, 'scale', [0, 1], Array(6).fill(1))
      .track(0, 'translation', [0, 2], Array(6).fill(1))
      .track(0, 'scale', [0, 1], Array(6).fill(1), { clip: 'other' })
      .read();
    expect(clips[1].tracks[0].times).toBe(clips[0].tracks[0].times);
    expect([...clips[0].tracks[1].times]).toEqual([0, 2]);
  });

  it('read normalised integers, and give rotations of length 1', async () => {
    const { clips } = await morphing()
      .track(0, 'rotation', [0], Int8Array.of(0, -90, 0, 90))
      .track(0, 'weights', [0], Uint8Array.of(51, 255))
      .read();
    expect(clips[0].tracks.map(({ values }) => [...values])).toEqual([
      near([0, -Math.SQRT1_2, 0, Math.SQRT1_2]),
      near([0.2, 1]),
    ]);
  });

  it('warn of channels that repeat, or have nothing to drive', async () => {
    const { clips, warnings } = await new GltfBuilder()
      .track(0, 'scale', [0], [1, 1, 1])
      .track(0, 'scale', [0], [2, 2, 2])
      .track(0, 'weights', [0], [1])
      .track(0, 'shear', [0], [1, 1, 1])
      .read();
    expect(clips[0].tracks.map(({ values }) => [...values])).toEqual([[2, 2, 2]]);
    expect(warnings.join()).toMatch(/\[1\] replaces.*\[2\] .*"weights".*\[3\] .*"shear"/);
  });

  it.each([
    ['goes back in time at key 2', [0, 2, 1], [0, 0, 0]],
    ['not finite', [0, 1, 2], [0, NaN, 0]],
  ])('are refused if a sampler %s', async (message, times, value) => {
    const file = new GltfBuilder().track(0, 'scale', times, forEachVertex(...value));
    await expect(file.read()).rejects.toEqual(failure('file-invalid', message));
  });
});

describe('poseModel', () => {
  it.each([
    ['STEP', [0, 0, 8, 4], [0, 0]],
    ['LINEAR', [0, 0, 8, 4], [4, 2]],
    ['CUBICSPLINE', [9, 9, 0, 0, 4, 0, 0, 4, 8, 4, 9, 9], [5, 1]],
  ])('follows %s keys', async (interpolation, values, halfway) => {
    const model = await morphing().track(0, 'weights', [1, 3], values, { interpolation }).read();
    const weights = [-5, 0.5, 2, 3, 99].map(
      (time) => poseModel(model, { clip: 0, time }).nodes[0].weights,
    );
    expect(weights).toEqual([[0, 0], [0, 0], halfway, [8, 4], [8, 4]]);
  });

  it('finds a clip by name or index, and leaves the original as it was', async () => {
    const model = await puppet().read();
    expect(measureModel(poseModel(model, { clip: 'rise', time: 1 })).bounds.max).toEqual([1, 4, 0]);
    expect(measureModel(poseModel(model, { clip: 1, time: 0 })).bounds.min).toEqual([-4, 0, 0]);
    expect(measureModel(model).bounds).toEqual({ min: [0, 0, 0], max: [1, 2, 0] });
  });

  it('refuses an unknown clip, or a time that is no number', async () => {
    const model = await puppet().read();
    expect(() => poseModel(model, { clip: 2, time: 0 })).toThrow('Known: rise, lean');
    expect(() => poseModel(model, { clip: 0, time: NaN })).toThrow('time must be');
  });
});

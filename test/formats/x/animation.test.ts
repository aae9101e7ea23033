import { describe, expect, it } from 'vitest';
import { composeMatrix } from '../../../src/formats/model/matrices.js';
import { measureModel } from '../../../src/formats/model/measure-model.js';
import { poseModel } from '../../../src/formats/model/pose-model.js';
import { readX } from '../../../src/formats/x/read-x.js';
import {
  animation,
  buildX,
  corners,
  keys,
  load,
  matrix,
  moved,
  noFiles,
  rounded,
  skinWeights,
  triangle,
  x,
} from './build-x.js';

const animated = (...children) =>
  load(x('Frame a'), x('AnimationSet', animation('a', ...children)));
const matrixAt = (model, time) =>
  rounded(composeMatrix(poseModel(model, { clip: 0, time }).nodes[0]));
const scaled = (sx, sy, sz) => [sx, 0, 0, 0, 0, sy, 0, 0, 0, 0, sz, 0, 0, 0, 0, 1];

describe('.x skins', () => {
  it("moves bound vertices by their bone alone, and loose ones by the mesh's frame", async () => {
    const model = await load(
      x(
        'Frame holder',
        matrix(moved(100, 0, 0)),
        triangle(skinWeights('bone', [0, 1], [1, 1], moved(0, 0, 2))),
      ),
      x('Frame bone', matrix(moved(0, 10, 5))),
    );
    expect(measureModel(model).bounds).toEqual({ min: [0, 0, -8], max: [101, 11, -1] });
  });

  it('keeps the four largest weights, adding up to 1, and warns', async () => {
    const bones = [1, 2, 3, 4, 11];
    const { meshes, warnings } = await load(
      ...bones.map((weight) => x(`Frame b${weight}`)),
      triangle(...bones.map((weight) => skinWeights(`b${weight}`, [0, 1], [weight, 0]))),
    );
    expect(corners(meshes[0].parts[0], 'weights')).toEqual([
      [0.55, 0.2, 0.15, 0.1],
      [1, 0, 0, 0],
      [1, 0, 0, 0],
    ]);
    expect(corners(meshes[0].parts[0], 'joints')[0]).toEqual([4, 3, 2, 1]);
    expect(warnings).toEqual([expect.stringContaining('over four bones')]);
  });

  it('leaves a mesh rigid if its bones are missing', async () => {
    const { skins, warnings } = await load(triangle(skinWeights('gone', [0], [1])));
    expect(skins).toEqual([]);
    expect(warnings).toEqual([expect.stringContaining('"gone", which is missing')]);
  });
});

describe('.x animation', () => {
  it.each([3, 4])('poses alike from separate keys and matrix keys of type %i', async (type) => {
    // A third of a turn about (1, 1, 1) takes X to Y. The file holds the inverse quaternion.
    const separate = await animated(
      keys(0, [0, [1, -1, -1, -1]]),
      keys(1, [0, [2, 3, 4]]),
      keys(2, [0, [5, 6, 7]]),
    );
    const whole = await animated(keys(type, [0, [0, 2, 0, 0, 0, 0, 3, 0, 4, 0, 0, 0, 5, 6, 7, 1]]));
    const mirrored = [0, 2, 0, 0, 0, 0, -3, 0, -4, 0, 0, 0, 5, 6, -7, 1];
    expect(matrixAt(separate, 0)).toEqual(mirrored);
    expect(matrixAt(whole, 0)).toEqual(mirrored);
  });

  it('counts 4800 ticks a second unless told otherwise', async () => {
    const set = x('AnimationSet', animation('a', keys(2, [2400, [0, 0, 0]])));
    const durations = async (...objects) =>
      (await load(x('Frame a'), ...objects)).clips.map(({ duration }) => duration);
    const rate = (ticks) => x('AnimTicksPerSecond', ticks);
    expect(await durations(set)).toEqual([0.5]);
    expect(await durations(set, rate(24), set, rate(100), set)).toEqual([100, 100, 24]);
  });

  it('shares equal times between tracks', async () => {
    const at = (type, ...ticks) =>
      keys(type, ...ticks.map((tick) => [tick, type ? [1, 1, 1] : [1, 0, 0, 0]]));
    const [{ tracks }] = (await animated(at(0, 0, 9), at(1, 0, 8), at(2, 0, 9))).clips;
    expect(tracks[2].times).toBe(tracks[0].times);
    expect(tracks[1].times).not.toEqual(tracks[0].times);
  });

  it.each([[[1, -1, 1]], [[1, 1, -1]], [[-1, 1, 1]]])(
    'does not spin a node that is scaled through 0 to %j',
    async (to) => {
      const model = await animated(
        keys(4, [0, scaled(1, 1, 1)], [4800, scaled(...to)], [9600, scaled(...to)]),
      );
      expect(matrixAt(model, 0.25)).toEqual(scaled(...to.map((sign) => (sign < 0 ? 0.5 : 1))));
      expect(matrixAt(model, 1.5)).toEqual(scaled(...to));
    },
  );

  it("keeps a mirror on the axis that the frame's own is on", async () => {
    const { nodes, clips } = await load(
      x('Frame a', matrix(scaled(1, 1, -1))),
      x('AnimationSet', animation('a', keys(4, [0, scaled(1, 1, -1)]))),
    );
    expect([...clips[0].tracks[2].values]).toEqual(nodes[0].scale);
  });

  it('does not turn a node that shrinks to nothing', async () => {
    const turned = [0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
    const model = await animated(keys(4, [0, turned], [4800, scaled(0, 0, 0)]));
    expect(matrixAt(model, 0.5).slice(0, 3)).toEqual([0, 0.5, 0]);
  });

  it('sorts keys, of which a binary one may come before 0', async () => {
    const set = x('AnimationSet', animation('a', keys(2, [4800, [1, 0, 0]], [-2400, [2, 0, 0]])));
    const { clips, warnings } = await readX(buildX([x('Frame a'), set], 'bin 0032'), noFiles);
    expect([...clips[0].tracks[0].times]).toEqual([-0.5, 1]);
    expect(clips[0].tracks[0].values[0]).toBe(2);
    expect(warnings).toEqual([expect.stringContaining('out of order')]);
  });

  it('gives a property one track, and warns of what it drops', async () => {
    const to = (value) => keys(2, [0, [value, 0, 0]]);
    const set = x(
      'AnimationSet',
      animation('a', to(1), to(2), keys(1)),
      animation('gone', to(3)),
      x('Animation', to(4)),
    );
    const { clips, warnings } = await load(x('Frame a'), set);
    expect(clips[0].tracks.map(({ values }) => values[0])).toEqual([2]);
    expect(warnings).toEqual(
      ['names no frame', 'twice', '"gone"'].map((text) => expect.stringContaining(text)),
    );
  });

  it('makes a clip of animations that are in no set', async () => {
    const { clips } = await load(x('Frame a'), animation('a', keys(2, [4800, [1, 0, 0]])));
    expect(clips).toMatchObject([{ name: '', duration: 1, tracks: [{ node: 0 }] }]);
  });
});

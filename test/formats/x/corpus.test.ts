import { expect, it } from 'vitest';
import { measureModel } from '../../../src/formats/model/measure-model.js';
import { poseModel } from '../../../src/formats/model/pose-model.js';
import { NO_TRANSFORM } from '../../../src/formats/x/read-transform.js';
import { readX } from '../../../src/formats/x/read-x.js';
import { describeCorpus } from '../../support/corpus.js';
import { corners, noFiles } from './build-x.js';
import { worldVertices } from '../world-vertices.js';

const BCN = 'BCN_Epileptic/BCN_Epileptic.X';

const partsOf = ({ nodes, meshes }) => nodes.flatMap(({ mesh }) => meshes[mesh]?.parts ?? []);
/** With no skins or transforms, so that each vertex is where the file has it. */
const asStored = (model) => ({
  ...model,
  nodes: model.nodes.map(({ name, mesh }) => ({ name, mesh, ...NO_TRANSFORM })),
});

function sizeOf(model) {
  const { min, max } = measureModel(model).bounds;
  return Math.hypot(...max.map((value, axis) => value - min[axis]));
}

function farthestApart(a, b) {
  const others = worldVertices(b);
  const gaps = worldVertices(a).map((values, part) =>
    values.reduce((most, value, at) => Math.max(most, Math.abs(value - others[part][at])), 0),
  );
  return Math.max(...gaps) / sizeOf(a);
}

function edgeLengths(model) {
  const parts = partsOf(model);
  return worldVertices(model).flatMap((p, part) => {
    const { indices } = parts[part].data;
    return Array.from({ length: indices.length / 3 }, (_, face) => {
      const [a, b] = [indices[face * 3] * 3, indices[face * 3 + 1] * 3];
      return Math.hypot(p[a] - p[b], p[a + 1] - p[b + 1], p[a + 2] - p[b + 2]);
    });
  });
}

describeCorpus('x', (corpus) => {
  const loaded = new Map();
  function load(name) {
    if (!loaded.has(name)) loaded.set(name, readX(corpus.read(name), noFiles));
    return loaded.get(name);
  }

  it.each([
    ['tiny/tiny.x', 6841, [35], [1.033], ['Tiny_skin.dds']],
    ['bat/bat.x', 52256, [34], [1], ['Bat_Albedo.jpg', 'over four bones']],
    ['tiger/tiger.x', 602, [], [], ['tiger.bmp']],
    [BCN, 5126, [24, 20, 10], [3.3], []],
  ])('reads %s', async (name, triangles, joints, durations, warnings) => {
    const model = await load(name);
    expect(measureModel(model).triangles).toBe(triangles);
    expect(model.skins.map((skin) => skin.joints.length)).toEqual(joints);
    expect(model.clips.map(({ duration }) => duration)).toEqual(
      durations.map((value) => expect.closeTo(value)),
    );
    expect(model.warnings).toEqual(warnings.map((text) => expect.stringContaining(text)));
  });

  it.each(['binary', 'compressed'])('reads the %s cube as the text one', async (form) => {
    const summary = (model) => [
      model.nodes,
      model.materials.map(({ name, roughness }) => [name, roughness.toFixed(5)]),
      ['position', 'normal', 'uv0', 'joints', 'weights'].map((name) =>
        corners(partsOf(model)[0], name),
      ),
    ];
    const text = await load('test_cube_text.x');
    expect(partsOf(text)[0].data.indices).toHaveLength(36);
    expect(summary(await load(`test_cube_${form}.x`))).toEqual(summary(text));
  });

  // The frames of tiny.x and bat.x hold a pose other than the one that they were bound in.
  it.each(['test_cube_text.x', BCN])(
    'leaves the vertices of %s in place at the bind pose',
    async (name) => {
      const model = await load(name);
      expect(farthestApart(model, asStored(model))).toBeLessThan(1e-4);
    },
  );

  it.each(['bat/bat.x', BCN])("starts the clip of %s at its frames' own pose", async (name) => {
    const model = await load(name);
    expect(farthestApart(model, poseModel(model, { clip: 0, time: 0 }))).toBeLessThan(1e-4);
  });

  it.each(['tiny/tiny.x', 'bat/bat.x', BCN])(
    'moves %s, and roughly keeps its edges',
    async (name) => {
      const model = await load(name);
      const rest = edgeLengths(model);
      const moves = [0.3, 0.7].map((part) => {
        const posed = poseModel(model, { clip: 0, time: part * model.clips[0].duration });
        const kept = edgeLengths(posed).filter(
          (length, at) => Math.abs(length - rest[at]) <= rest[at] * 0.25,
        );
        expect(kept.length / rest.length).toBeGreaterThan(0.9);
        return farthestApart(model, posed);
      });
      expect(Math.max(...moves)).toBeGreaterThan(0.03);
    },
  );
});

import { expect, it } from 'vitest';
import { MortiseError } from '../../../src/errors/mortise-error.js';
import { keysOf } from '../../../src/formats/model/track-keys.js';
import { checkMesh } from '../../../src/geometry/check-mesh.js';
import { failure } from '../../support/errors.js';
import {
  animation,
  collada,
  corners,
  geometry,
  load,
  morph,
  shift,
  skin,
  vertexOf,
} from './build-collada.js';

const faces = `<triangles count="1" material="m">${vertexOf('g')}<p>0 1 2</p></triangles>
  <polygons>${vertexOf('g')}<ph><p>0 1 2</p><h>2 1 0</h></ph></polygons>`;
const whole = collada({
  asset: '<unit meter="2"/><up_axis>Z_UP</up_axis>',
  geometries: geometry('g', undefined, faces) + geometry('smile'),
  controllers: morph() + skin({ of: 'morph', shape: shift(1, 2, 3) }),
  animations:
    animation('b/r.ANGLE', '0 1', '0 90', { kind: 'BEZIER', tangents: ['0 0 1 90', '0 0 1 90'] }) +
    animation('b/m', '0 2', [shift(0, 0, 0), shift(1, 0, 0)]) +
    animation('mix(0)', '0 1', '0 1'),
  animation_clips:
    '<animation_clip start="0.5" end="2"><instance_animation url="#b_r_ANGLE"/><instance_animation url="#b_m"/><instance_animation url="#mix_0_"/></animation_clip>',
  images: '<image id="i"><data>00</data></image>',
  effects:
    '<effect id="e"><profile_COMMON><technique><phong><diffuse><texture texture="i"/></diffuse><specular><color>1 1 1 1</color></specular></phong></technique></profile_COMMON></effect>',
  materials: '<material id="m"><instance_effect url="#e"/></material>',
  scene: `<node id="b" sid="bone"><matrix sid="m">${shift(0, 0, 0)}</matrix><rotate sid="r">0 0 1 0</rotate></node>
    <node><skew>9 0 1 0 1 0 0</skew><instance_controller url="#skin"><skeleton>#b</skeleton></instance_controller></node>`,
});

it.each([
  [/COLLADA/g, 'html', 'should be <COLLADA>'],
  ['<p>0 1 2', '<p>0 1 3', 'names POSITION 3, of 3 in all'],
  ['<p>0 1 2', '<p>0 1', 'has 2 corners, not 3'],
  ['count="3"', 'count="4000000000"', 'but its array has 9'],
  ['>1 0 0 0 1', '>1 x 0 0 1', 'holds "x"'],
  ['>1 0 0 0 1', '>3e38 0 0 0 1', 'too large'],
  ['url="#skin"', 'url="#gone"', 'no <controller> has that id'],
  ['<morph source="#g"', '<morph source="#skin"', 'deforms itself'],
  ['<v>0 0', '<v>4 0', 'names joint 4'],
  ['>0 2<', '>2 0<', 'times that go backwards'],
  ['b/m"', 'b/r"', 'sets 16 numbers of a <rotate> that has 4'],
  ['</rotate>', '</rotate><instance_node url="#b"/>', 'is placed inside itself'],
  ['meter="2"', 'meter="0"', 'over 0 metres'],
])('says what is wrong, and where, if %s becomes %s', async (from, to, message) => {
  const loading = load(whole.replace(from, to));
  await expect(loading).rejects.toEqual(failure('file-invalid', message));
  await expect(loading).rejects.toThrow(/line \d+, column \d+/);
});

it('refuses a small file that would expand without end', async () => {
  const nodes = Array.from(
    { length: 40 },
    (_, at) => `<node id="n${at + 1}">${`<instance_node url="#n${at}"/>`.repeat(2)}</node>`,
  );
  const doubling = {
    nodes: `<node id="n0"/>${nodes.join('')}`,
    scene: '<node><instance_node url="#n40"/></node>',
  };
  await expect(load(doubling)).rejects.toEqual(failure('limit-exceeded'));
  await expect(load(whole.replace('>0 90<', '>0 1e30<'))).rejects.toEqual(
    failure('limit-exceeded'),
  );
});

it('gives a sound model or a Mortise error for every mutation', { timeout: 120_000 }, async () => {
  let seed = 1;
  const pick = (list) => list[(seed = (seed * 48271) % 0x7fffffff) % list.length];
  const spots = [
    /-?\d[\d.]*/g,
    /"[^"]*"/g,
    /<(\w+)[^<>]*(\/>|>.*?<\/\1>)/gs,
    /<\w[^<>]*(\/>|>[^<]*<\/\w+>)/g,
    /./g,
  ].map((pattern) => [...whole.matchAll(pattern)]);
  const outcomes = { read: 0, refused: 0 };
  for (let round = 0; round < 1500; round++) {
    const kind = pick(spots);
    const { 0: old, index } = pick(kind);
    const other = pick([
      '',
      old + old,
      pick(kind)[0],
      pick(kind)[0],
      pick(['-1', '0', '0.5', '1e38', 'NaN']),
    ]);
    const model = await load(whole.slice(0, index) + other + whole.slice(index + old.length)).catch(
      (error) => {
        if (!(error instanceof MortiseError)) throw error;
        expect(['file-invalid', 'limit-exceeded']).toContain(error.code);
      },
    );
    outcomes[model ? 'read' : 'refused']++;
    if (!model) continue;
    for (const { data } of model.meshes.flatMap(({ parts }) => parts)) checkMesh(data);
    for (const track of model.clips.flatMap(({ tracks }) => tracks)) keysOf(track);
    expect(corners(model)).not.toContain(NaN);
  }
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(200);
});

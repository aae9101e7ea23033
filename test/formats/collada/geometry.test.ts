import { expect, it } from 'vitest';
import { cross, subtract, vectorAt } from '../../../src/math/vector.js';
import {
  collada,
  corners,
  geometry,
  input,
  load,
  near,
  source,
  vertexOf,
} from './build-collada.js';

const square = '0 0 0 1 0 0 1 1 0 0 1 0';
const withFaces = (kind, body, positions = square) =>
  load({ geometries: geometry('g', positions, `<${kind}>${vertexOf('g')}${body}</${kind}>`) });

/** As seen from +Z. */
function areas(model) {
  const all = corners(model);
  return Array.from({ length: all.length / 9 }, (_, face) => {
    const [a, b, c] = [0, 1, 2].map((corner) => vectorAt(all, face * 3 + corner));
    return cross(subtract(b, a), subtract(c, a))[2] / 2;
  });
}

it.each([
  ['triangles', '<p>0 1 2 0 2 3</p>'],
  ['polylist', '<vcount>4</vcount><p>0 1 2 3</p>'],
  ['polygons', '<p>0 1 2</p><p>0 2 3</p>'],
  ['tristrips', '<p>0 1 3 2 2</p>'],
  ['trifans', '<p>0 1 2 3</p>'],
])('reads %s, facing the way that they are written', async (kind, body) => {
  const model = await withFaces(kind, body);
  expect(areas(model)).toEqual([0.5, 0.5]);
  expect(Object.keys(model.meshes[0].parts[0].data.attributes)).toEqual(['position']);
  expect(model.meshes[0].parts[0].data.attributes.position).toHaveLength(12);
});

it.each([
  ['lines', '<p>0 1 1 2</p>'],
  ['linestrips', '<p>0 1 2</p>'],
])('reads %s', async (kind, body) => {
  const { data } = (await withFaces(kind, body)).meshes[0].parts[0];
  expect([data.topology, ...data.indices]).toEqual(['lines', 0, 1, 1, 2]);
});

it('cuts holes out of a concave polygon, whichever way they wind', async () => {
  const outline = '0 0 0 9 0 0 9 4 0 4 4 0 4 9 0 0 9 0';
  const holes = '1 1 0 2 1 0 2 2 0 1 2 0 3 1 0 3 2 0 5 2 0 5 1 0 1 5 0 3 5 0 1 7 0';
  const body = '<ph><p>0 1 2 3 4 5</p><h>6 7 8 9</h><h>10 11 12 13</h><h>14 15 16</h></ph>';
  const all = areas(await withFaces('polygons', body, `${outline} ${holes}`));
  expect(all.reduce((sum, area) => sum + Math.abs(area), 0)).toBeCloseTo(56 - 1 - 2 - 2);
});

it('reads UV sets in order from the top left, linear colours and unit normals', async () => {
  const inputs = [
    input('TEXCOORD', 'second', 'offset="1" set="5"'),
    input('TEXCOORD', 'first', 'offset="1" set="2"'),
    input('COLOR', 'colors', 'offset="1"'),
    input('NORMAL', 'normals', 'offset="1"'),
  ];
  const body = `${source('first', '0.1 0.2 0', 3)}${source('second', '0.3 0.4', 2)}${source('colors', '1 0.5 0', 3)}
    ${source('normals', '0 0 2', 3)}<triangles>${inputs.join('')}${vertexOf('g')}<p>0 0 1 0 2 0</p></triangles>`;
  const model = await load({
    asset: '<up_axis>Z_UP</up_axis>',
    geometries: geometry('g', square, body),
  });
  const { uv0, uv1, color, normal } = model.meshes[0].parts[0].data.attributes;
  expect([...uv0.slice(0, 2), ...uv1.slice(0, 2)]).toEqual(near([0.1, 0.8, 0.3, 0.6]));
  expect([...color.slice(0, 4), ...normal.slice(0, 3)]).toEqual(near([1, 0.21404, 0, 1, 0, 1, 0]));
});

it("follows an accessor's offset and unnamed params", async () => {
  const text = collada({ geometries: geometry('g', '9 1 9 0 0 0 9 1 0 0 9 0 1') }).replace(
    /count="[\d.]+" stride="3"\/>/,
    'count="3" offset="1" stride="4"><param name="X"/><param/><param name="Y"/><param name="Z"/></accessor>',
  );
  expect(corners(await load(text))).toEqual([1, 0, 0, 0, 1, 0, 0, 0, 1]);
});

it('reads decimal commas, and warns of numbers that are not finite', async () => {
  const model = await load(collada().replace('>1 0 0 ', '>1,5 -1.#IND00 NaN '));
  expect(corners(model).slice(0, 3)).toEqual([1.5, 0, 0]);
  expect(model.warnings).toContainEqual(expect.stringContaining('not finite'));
});

it('takes a repeated id to mean the nearest', async () => {
  const geometries = (geometry('a') + geometry('g', '2 0 0 0 2 0 0 0 2')).replace(
    /[ag]-p/g,
    'same',
  );
  const scene = '<node><instance_geometry url="#a"/><instance_geometry url="#g"/></node>';
  const all = corners(await load({ geometries, scene }));
  expect([all[0], all[9]]).toEqual([1, 2]);
});

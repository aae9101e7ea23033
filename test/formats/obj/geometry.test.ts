import { describe, expect, it } from 'vitest';
import { drawn, loadObj, SQUARE } from './load-obj.js';

const partsOf = async (text) => (await loadObj(text)).meshes.flatMap(({ parts }) => parts);

describe('OBJ geometry', () => {
  it('shares equal corners, with UVs from the top left and normals of length 1', async () => {
    const [part] = await partsOf(
      `${SQUARE}vt 0 0\nvt 1 .25 0\nvn 0 3 4\nf 1/1/1 2/2/1 3/2/1 # a\nf 1/1/1 3/1/1 4//1`,
    );
    expect(part.data.attributes.position).toHaveLength(5 * 3);
    expect(drawn(part, 'uv0')).toEqual(['0,1', '1,0.75', '1,0.75', '0,1', '0,1', '0,0']);
    expect(drawn(part, 'normal')).toEqual(Array(6).fill('0,0.6,0.8'));
  });

  it('counts negative indices from their line, and joins continued lines', async () => {
    const [part] = await partsOf(
      `# C:\\art\\\n${SQUARE}f -3 \\\n-2\\ \n -1\nv 5 5 5\nf 6 -1 1\nv 6 6 6`,
    );
    expect(drawn(part)).toEqual(['1,0,0', '1,1,0', '0,1,0', '6,6,6', '5,5,5', '0,0,0']);
  });

  it('cuts a concave face inside its outline', async () => {
    const [part] = await partsOf('v 0 0 0\nv 4 2 0\nv 0 4 0\nv 1 2 0\nf 1 2 3 4');
    expect([...part.data.indices]).toEqual([0, 1, 3, 1, 2, 3]);
  });

  it('makes nodes of objects and of their groups, and parts of materials', async () => {
    const face = '\nf 1 2 3\n';
    const { nodes, meshes, materials } = await loadObj(
      SQUARE +
        [
          'g empty\no My car\ng left door\nusemtl Paint #2',
          'g roof',
          'g left door',
          'usemtl b',
          'o tree\ng tree',
          '',
        ].join(face),
    );
    expect(nodes.map(({ name, parent, mesh }) => [name, parent, mesh])).toEqual([
      ['My car', undefined, undefined],
      ['left door', 0, 0],
      ['roof', 0, 1],
      ['tree', undefined, 2],
    ]);
    expect(
      meshes[0].parts.map(({ data, material }) => [data.indices.length, materials[material].name]),
    ).toEqual([
      [6, 'Paint #2'],
      [3, 'b'],
    ]);
  });

  it('reads lines, points and a bare cloud', async () => {
    const [lines, points] = await partsOf(`${SQUARE}l 1 2 3\np 4 1\nf 3 4\n`);
    expect([lines.data.topology, ...drawn(lines)]).toEqual([
      'lines',
      '0,0,0',
      '1,0,0',
      '1,0,0',
      '1,1,0',
      '1,1,0',
      '0,1,0',
    ]);
    expect([points.data.topology, ...drawn(points)]).toEqual(['points', '0,1,0', '0,0,0']);
    expect((await partsOf(SQUARE))[0].data).toMatchObject({
      topology: 'points',
      indices: { length: 4 },
    });
  });

  it.each(['1 .5 0', '255 127.5 0'])(
    'makes the colour %s linear, and others white',
    async (color) => {
      const [part] = await partsOf(`v 0 0 0\nv 1 0 0 ${color}\nv 0 1 0 1\nf 1 2 3`);
      expect(drawn(part, 'color')).toEqual(['1,1,1,1', '1,0.21,0,1', '1,1,1,1']);
    },
  );

  it.each([
    ['', '', '0,0,1'],
    ['s 1', '', '0.71,0,0.71'],
    ['s 1', 'g other\nusemtl other', '0.71,0,0.71'],
    ['s 1', 's 2', '0,0,1'],
    ['s 1', 's off', '0,0,1'],
    ['s 0', '', '0,0,1'],
  ])('with "%s" and then "%s", has the normal %s at a fold', async (first, second, normal) => {
    const [part] = await partsOf(`${SQUARE}v 0 0 1\n${first}\nf 1 2 3 4\n${second}\nf 1 4 5`);
    expect(drawn(part, 'normal').slice(0, 2)).toEqual([normal, '0,0,1']);
  });

  it('makes good what exporters get wrong, and warns of what it leaves out', async () => {
    const model = await loadObj(
      `${SQUARE}vn -1.#IND00 nan 0\nf 1/1/1 2/2/1 3/0/0\ncurv 0 1 1 2\nvc 1\nvc 2\nlod 1`,
    );
    expect(drawn(model.meshes[0].parts[0], 'normal')).toEqual(Array(3).fill('0,0,1'));
    expect(model.warnings).toEqual(
      [/Free-form/, /"vc"/, /texture coordinates/].map((one) => expect.stringMatching(one)),
    );
  });

  it('widens its indices for a large mesh', async () => {
    const [part] = await partsOf(`${SQUARE}${'f 1 2 3\n'.repeat(22_000)}f 4 1 2`);
    expect(drawn(part).slice(-3)).toEqual(['0,1,0', '0,0,0', '1,0,0']);
  });
});

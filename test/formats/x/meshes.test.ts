import { describe, expect, it } from 'vitest';
import { readX } from '../../../src/formats/x/read-x.js';
import {
  buildX,
  corners,
  faces,
  load,
  loadText,
  material,
  matrix,
  moved,
  ref,
  rounded,
  square,
  toText,
  triangle,
  x,
} from './build-x.js';

const partOf = async (mesh) => (await load(mesh)).meshes[0].parts[0];
const words = (array) => [...new Uint32Array(array.buffer)];

describe('.x meshes', () => {
  it('mirrors Z, and turns the faces counter-clockwise', async () => {
    const part = await partOf(triangle(x('MeshNormals', 1, [0, 3, -4], ...faces([0, 0, 0]))));
    expect(corners(part, 'position')).toEqual([
      [0, 0, -1],
      [1, 0, -1],
      [0, 1, -1],
    ]);
    expect(corners(part, 'normal')[0]).toEqual([0, 0.6, 0.8]);
  });

  it('computes normals where there are none', async () => {
    expect(corners(await partOf(triangle()), 'normal')).toEqual(Array(3).fill([0, 0, 1]));
  });

  it('replaces only the normals that have no direction', async () => {
    const normals = x(
      'MeshNormals',
      3,
      ['-1.#IND00', '1.#QNAN0', 'nan', 0, 0, 0, 1, 0, 0],
      ...faces([0, 1, 2]),
    );
    const { meshes, warnings } = await load(triangle(normals));
    expect(corners(meshes[0].parts[0], 'normal')).toEqual([
      [0, 0, 1],
      [1, 0, 0],
      [0, 0, 1],
    ]);
    expect(warnings).toEqual([expect.stringContaining('no direction')]);
  });

  it('splits a vertex only where its normals differ', async () => {
    const uvs = x('MeshTextureCoords', 4, [0, 1, 0, 0, 1, 0, 1, 1]);
    const part = await partOf(
      square(uvs, x('MeshNormals', 2, [1, 0, 0, 0, 1, 0], ...faces([0, 0, 0], [0, 1, 1]))),
    );
    expect(part.data.attributes.position).toHaveLength(5 * 3);
    expect(corners(part, 'normal').map(([, y]) => y)).toEqual([0, 0, 0, 0, 1, 1]);
    expect(corners(part, 'uv0')).toEqual(corners(part, 'position').map(([u, y]) => [u, 1 - y]));
  });

  it('cuts a concave polygon within its outline, and leaves out lines', async () => {
    const dart = [0, 0, 0, 2, 4, 0, 4, 0, 0, 2, 1, 0];
    const { meshes, warnings } = await load(x('Mesh', 4, dart, ...faces([0, 1, 2, 3], [0, 1])));
    const points = corners(meshes[0].parts[0], 'position');
    const areas = [0, 3].map((at) => {
      const [a, b, c] = points.slice(at);
      return ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
    });
    expect(areas).toEqual([3, 3]);
    expect(warnings).toEqual([expect.stringContaining('under three corners')]);
  });

  it('makes vertex colours linear, and the unlisted ones white', async () => {
    const part = await partOf(triangle(x('MeshVertexColors', 1, 1, [0.5, 0, 2, 0.5])));
    expect(corners(part, 'color')).toEqual([
      [1, 1, 1, 1],
      [1, 1, 1, 1],
      [0.21404, 0, 1, 0.5],
    ]);
  });

  it('reads the elements of DeclData', async () => {
    const elements = [
      [2, 0, 3, 0],
      [0, 0, 6, 0],
      [15, 0, 5, 0],
      [9, 0, 5, 1],
      [4, 0, 10, 0],
    ];
    const vertex = [
      ...words(Float32Array.of(0, 0.6, 0.8, 9)),
      ...words(Uint16Array.of(0x3800, 0xc000, 0x7fff, 0x8000)),
      0x33ff0000,
    ];
    const { meshes, warnings } = await load(
      triangle(x('DeclData', 5, ...elements.flat(), 21, ...vertex, ...vertex, ...vertex)),
    );
    const last = ['normal', 'uv0', 'uv1', 'color'].map(
      (name) => corners(meshes[0].parts[0], name)[1],
    );
    expect(last).toEqual([
      [0, 0.6, -0.8],
      [0.5, -2],
      [1, -1],
      [1, 0, 0, 0.2],
    ]);
    expect(warnings).toEqual([expect.stringContaining('TANGENT0')]);
  });

  it('reads normals packed in ten bits', async () => {
    const packed = (-511 & 1023) << 10;
    const part = await partOf(triangle(x('DeclData', 1, 14, 0, 3, 0, 3, packed, packed, packed)));
    expect(corners(part, 'normal')[0]).toEqual([0, -1, 0]);
  });
});

describe('.x materials', () => {
  const [red, glass] = [material('red', [1, 0, 0, 1]), material('', [0, 0.5, 0, 0.25])];

  it('gives a part to each material, named or inline', async () => {
    const { meshes, materials } = await load(
      red,
      square(x('MeshMaterialList', 2, 2, 1, 0, ref('red'), glass)),
    );
    const [first, second] = meshes[0].parts.map((part) => materials[part.material]);
    expect([rounded(first.baseColor), first.alphaMode]).toEqual([[0, 0.21404, 0, 0.25], 'blend']);
    expect(second).toMatchObject({ name: 'red', baseColor: [1, 0, 0, 1], roughness: 0.5 });
    expect(corners(meshes[0].parts[1], 'position')).toContainEqual([1, 0, 0]);
  });

  it('lets the last entry of a short list stand for the rest', async () => {
    const { meshes, materials } = await load(square(x('MeshMaterialList', 2, 1, 1, glass, red)));
    expect(meshes[0].parts.map(({ data }) => data.indices.length)).toEqual([6]);
    expect(materials).toMatchObject([{ name: 'red' }]);
  });

  it('keeps the places of the others when one is missing', async () => {
    const { materials, warnings } = await load(
      square(x('MeshMaterialList', 2, 2, 0, 1, ref('gone'), red)),
    );
    expect(materials.map(({ baseColor }) => baseColor)).toEqual([
      [1, 1, 1, 1],
      [1, 0, 0, 1],
    ]);
    expect(warnings).toEqual([expect.stringContaining('"gone" is missing')]);
  });

  it('takes an alpha of 0 as opaque', async () => {
    const { materials, warnings } = await load(
      triangle(x('MeshMaterialList', 1, 1, 0, material('', [1, 1, 1, 0]))),
    );
    expect(materials[0].alphaMode).toBe('opaque');
    expect(warnings).toEqual([expect.stringContaining('alpha of 0')]);
  });

  it('reads a shared texture once, whether or not its backslashes are doubled', async () => {
    const textured = (path) => material('', [1, 1, 1, 1], x('TextureFileName', path));
    const list = x(
      'MeshMaterialList',
      2,
      2,
      0,
      1,
      textured('maps\\\\a.png'),
      textured('maps\\a.png'),
    );
    const { images, materials } = await readX(buildX([square(list)]), async () => Uint8Array.of(7));
    expect(images).toMatchObject([{ bytes: Uint8Array.of(7) }]);
    expect(materials.map(({ baseColorMap }) => baseColorMap?.image)).toEqual([0, 0]);
  });
});

describe('.x frames', () => {
  it('takes an absent matrix as identity, and mirrors the others', async () => {
    const quarterTurnAboutY = [0, 0, -2, 0, 0, 2, 0, 0, 2, 0, 0, 0, 1, 2, 3, 1];
    const { nodes } = await load(x('Frame a', x('Frame b', matrix(quarterTurnAboutY))));
    expect(nodes[0]).toEqual({
      name: 'a',
      translation: [0, 0, 0],
      rotation: [0, 0, 0, 1],
      scale: [1, 1, 1],
    });
    expect(nodes[1]).toMatchObject({ parent: 0, translation: [1, 2, -3], scale: [2, 2, 2] });
    expect(
      rounded(nodes[1].rotation.map((part) => part * Math.sign(nodes[1].rotation[3]))),
    ).toEqual([0, -0.70711, 0, 0.70711]);
  });

  it('places a mesh only where it is referred to, and shares it', async () => {
    const { nodes, meshes } = await load(
      triangle(),
      x('Frame a', ref('tri')),
      x('Frame tri', ref('tri'), square()),
    );
    expect(meshes).toHaveLength(2);
    expect(nodes.map(({ name, parent, mesh }) => [name, parent, mesh])).toEqual([
      ['a', undefined, 0],
      ['tri', undefined, 0],
      ['square', 1, 1],
    ]);
  });

  it('puts a parent first though its child is declared before it', async () => {
    const { nodes } = await loadText(`Frame child { ${toText(triangle())} } Frame top { {child} }`);
    expect(nodes).toMatchObject([{ name: 'top' }, { name: 'child', parent: 0, mesh: 0 }]);
  });

  it('warns of shear', async () => {
    const { warnings } = await load(x('Frame a', matrix(moved(0, 0, 0).with(4, 0.5))));
    expect(warnings).toEqual(['Frame "a" has a matrix with shear, which is ignored.']);
  });
});

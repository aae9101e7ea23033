import { describe, expect, it } from 'vitest';
import { modelKind } from '../../src/formats/model/model-kind.js';
import { readModel } from '../../src/formats/read-model.js';
import { failure } from '../support/errors.js';
import { latin1, memoryReader, SAVED_FORMS, utf8 } from './model/memory-reader.js';

const STARTS = {
  gltf: '{ "asset": {} }\n',
  collada: '<?xml version="1.0"?>\n<!-- é -->\n<COLLADA version="1.4.1">\n',
  x: 'xof 0303txt 0032\n',
  obj: '# é\ng a\nv -1.5 0 0\n',
};

describe('modelKind', () => {
  it.each(SAVED_FORMS)('goes by content that is saved %s', (_, save) => {
    for (const [kind, text] of Object.entries(STARTS)) {
      expect(modelKind(save(text), 'a.fbx')).toBe(kind);
    }
  });

  it('goes by the extension only when the content does not tell', () => {
    const paths = ['A.OBJ', 'a.Dae', 'b/a.X', 'http://localhost/a.obj?v=1.2', 'a.GLB', 'a.obj/b'];
    expect(paths.map((path) => modelKind(utf8('#'), path))).toEqual([
      'obj',
      'collada',
      'x',
      'obj',
      'gltf',
      undefined,
    ]);
  });
});

describe('readModel', () => {
  it.each([
    ['FBX', 'Kaydara FBX Binary  \0\x1a\0', 'a.obj'],
    ['FBX', '; FBX 7.5.0 project file\n', 'a'],
    ['Blender', 'BLENDER-v293', 'a'],
    ['Blender', '\x28\xb5\x2f\xfd', 'a.BLEND'],
    ['3ds Max', '\xd0\xcf\x11\xe0', 'a.max'],
    ['3DS', 'MM\xff\x01\0\0\x02\0\n\0\0\0', 'a'],
    ['Maya', '//Maya ASCII 2020 scene', 'a'],
    ['USD', 'PXR-USDC', 'a'],
    ['STL', 'solid a\n facet normal 0 0 1', 'a'],
    ['PLY', 'ply\r\nformat ascii 1.0', 'a'],
  ])('names %s, and says to export glTF', async (name, start, path) => {
    await expect(readModel(latin1(start), path, memoryReader())).rejects.toEqual(
      failure('format-unsupported', `read ${name} files. Export the model as glTF`),
    );
  });

  it('lists the formats for a file that is none of them', async () => {
    await expect(readModel(utf8('hello'), 'a.txt', memoryReader())).rejects.toEqual(
      failure('format-unsupported', 'COLLADA'),
    );
  });

  it("looks for glTF's images as for any other side file", async () => {
    const images = ['a%20b.png', 'C:\\art\\100%25.png', 'OLDWOOD.png', 'gone.png'].map((uri) => ({
      uri,
    }));
    const read = memoryReader(
      { 'a b.png': '1', '100%.png': '2', 'oldWood.png': '3' },
      { lists: true },
    );
    const model = await readModel(
      utf8(JSON.stringify({ asset: { version: '2.0' }, images })),
      'a',
      read,
    );
    expect(model.images.map(({ bytes }) => bytes)).toEqual([
      ...['1', '2', '3'].map(utf8),
      undefined,
    ]);
    expect(model.warnings).toHaveLength(3);
    expect(read.asked.filter((path) => path.includes(':'))).toEqual([]);
  });
});

import { deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { MortiseError } from '../../../src/errors/mortise-error.js';
import { looksLikeTiledMap } from '../../../src/formats/tiled/looks-like-tiled-map.js';
import { readTiledMap } from '../../../src/formats/tiled/read-tiled-map.js';
import { failure } from '../../support/errors.js';
import { jsonFiles, xmlFiles } from './samples.js';

const utf8 = (text: string) => new Uint8Array(Buffer.from(text));
const textOf = (file) => (typeof file === 'string' ? file : JSON.stringify(file, null, 1));

function read(map, files = {}, encode = utf8) {
  return readTiledMap(encode(textOf(map)), async (path) => {
    if (!Object.hasOwn(files, path)) throw new MortiseError('file-missing', 'It is not there.');
    return encode(textOf(files[path]));
  });
}

const TILESET =
  '<tileset firstgid="1" tilewidth="8" tileheight="8"><image source="a.png" width="32" height="32"/></tileset>';
const tmx = (body: string, size = 'width="3" height="2"') =>
  `<map orientation="orthogonal" ${size} tilewidth="8" tileheight="8">\n${TILESET}\n${body}</map>`;
const packedLayer = (compression: string, bytes: Uint8Array | number[]) =>
  `<layer><data encoding="base64" compression="${compression}">\n ${Buffer.from(bytes).toString('base64')}\n</data></layer>`;

const CELLS = [1, 0, 16, 0x80000002, 0x60000003, 0xf0000004];
const RAW = new Uint8Array(Uint32Array.from(CELLS).buffer);
const ZSTD = [0x28, 0xb5, 0x2f, 0xfd];
const zstdBlock = (size: number, type: number, last: number) => {
  const header = (size << 3) | (type << 1) | last;
  return [header & 255, (header >> 8) & 255, header >> 16];
};

describe('a map with every feature', () => {
  it('is the same in both syntaxes, with side files of either', async () => {
    const expected = await read(xmlFiles.map, xmlFiles);
    expect(await read(jsonFiles.map, jsonFiles)).toEqual(expected);
    expect(await read(xmlFiles.map, jsonFiles)).toEqual(expected);
    expect(await read(jsonFiles.map, xmlFiles)).toEqual(expected);
  });

  it.each([
    ['a byte-order mark', (text) => utf8(`\ufeff${text}`)],
    ['UTF-16', (text) => new Uint8Array(Buffer.from(`\ufeff${text}`, 'utf16le'))],
    ['big-endian UTF-16', (text) => new Uint8Array(Buffer.from(text, 'utf16le').swap16())],
    ['CRLF', (text) => utf8(text.replaceAll('\n', '\r\n'))],
    ['CR', (text) => utf8(text.replaceAll('\n', '\r'))],
  ])('is the same with %s', async (_, encode) => {
    for (const files of [xmlFiles, jsonFiles]) {
      expect(looksLikeTiledMap(encode(textOf(files.map)))).toBe(true);
      expect(await read(files.map, files, encode)).toEqual(await read(files.map, files));
    }
  });

  it('has typed properties, under whatever names', async () => {
    const { properties } = await read(xmlFiles.map, xmlFiles);
    expect(Object.entries(properties)).toEqual([
      ['__proto__', 'Caf\u00e9\nnoir'],
      ['lives', 3],
      ['dark', true],
      ['fog', '#80ff0000'],
      ['boss', { speed: 1.5, loot: { rare: false } }],
      ['waves', [2, 'last']],
    ]);
    expect(properties.constructor).toBeUndefined();
  });

  it('has paths from its own folder', async () => {
    const [tileset] = (await read(xmlFiles.map, xmlFiles)).tilesets;
    expect(tileset).toMatchObject({
      firstGid: 5,
      image: { path: 'art/land.png', transparentColor: 0xff00ff },
      ...{ margin: 1, spacing: 2, columns: 2, tileCount: 4, offset: { x: 1, y: -2 } },
    });
    expect(tileset.tiles.get(1)).toMatchObject({
      properties: { sound: 'sets/creak.ogg' },
      frames: [
        { id: 1, duration: 0.1 },
        { id: 2, duration: 0.25 },
      ],
      shapes: [{ shape: 'rectangle', width: 4 }],
    });
  });

  it('has its layers flat, and objects that inherit from templates and tiles', async () => {
    const { layers, groups } = await read(xmlFiles.map, xmlFiles);
    expect(groups).toMatchObject([
      { opacity: 0.5, tint: { color: 0x00ff00, alpha: 1 }, parallax: { x: 0.5, y: 1 } },
    ]);
    expect(layers).toMatchObject([
      {
        kind: 'tiles',
        group: 0,
        visible: false,
        chunks: [{ x: -16, y: -2, cells: Uint32Array.of(5, 0) }],
      },
      { kind: 'image', group: 0, repeatX: true, repeatY: false, image: { path: 'sky.png' } },
      {
        group: undefined,
        objects: [
          {
            shape: 'tile',
            cell: 0x80000006,
            name: 'gate',
            className: 'Door',
            width: 16,
            angle: Math.PI / 2,
            properties: { sound: 'sets/creak.ogg', key: 'gold', open: true },
          },
          { shape: 'ellipse', className: 'Zone' },
          { shape: 'point' },
          {
            shape: 'polygon',
            points: [
              { x: 0, y: 0 },
              { x: 4, y: -1.5 },
            ],
          },
          { shape: 'polyline', points: [{ x: 1, y: 2 }] },
          {
            shape: 'text',
            text: { text: 'Hi', size: 9, wrap: true, align: 'right', color: 0x0000ff },
          },
        ],
      },
    ]);
  });

  it('gains a tileset that only a template names', async () => {
    const map = await read(
      tmx('<objectgroup><object template="kit/door"/></objectgroup>'),
      xmlFiles,
    );
    expect(map.tilesets.map(({ firstGid }) => firstGid)).toEqual([1, 17]);
    expect(map.layers).toMatchObject([{ objects: [{ cell: 0x80000000 + 18, className: 'Door' }] }]);
  });

  it('is an error wherever it is cut short', async () => {
    for (const files of [xmlFiles, jsonFiles]) {
      const text = textOf(files.map);
      for (let length = 0; length < text.length; length += 7) {
        await expect(read(text.slice(0, length), files)).rejects.toEqual(failure('file-invalid'));
      }
      expect(looksLikeTiledMap(utf8(text.slice(0, 400)))).toBe(true);
    }
  });
});

describe('cells', () => {
  it.each([
    [
      'XML',
      `<layer><data>${CELLS.map((gid) => (gid ? `<tile gid="${gid}"/>` : '<tile/>')).join('')}</data></layer>`,
    ],
    ['CSV', `<layer><data encoding="csv">\n${CELLS.join(',\n')}\n</data></layer>`],
    ['base64', packedLayer('', RAW)],
    ['zlib', packedLayer('zlib', deflateSync(RAW))],
    ['gzip', packedLayer('gzip', gzipSync(RAW))],
    ['zstd', packedLayer('zstd', [...ZSTD, 0x20, 24, ...zstdBlock(24, 0, 1), ...RAW])],
    [
      'zstd that asks for terabytes',
      packedLayer('zstd', [...ZSTD, 0, 0xff, ...zstdBlock(24, 0, 1), ...RAW]),
    ],
  ])('are read from %s', async (_, layer) => {
    const { layers } = await read(tmx(layer));
    expect(layers).toMatchObject([
      { chunks: [{ width: 3, height: 2, cells: Uint32Array.from(CELLS) }] },
    ]);
  });

  it('are read from a very large zstd layer', async () => {
    const zeros = Array.from({ length: 128 }, () => [...zstdBlock(2 ** 17, 1, 0), 0]).flat();
    const frame = [
      ...ZSTD,
      0,
      0x58,
      ...zeros,
      ...zstdBlock(8192, 0, 1),
      ...new Uint8Array(8188),
      7,
      0,
      0,
      0,
    ];
    const [layer] = (await read(tmx(packedLayer('zstd', frame), 'width="2048" height="2049"')))
      .layers;
    expect(layer.kind === 'tiles' && layer.chunks[0].cells.indexOf(7)).toBe(2048 * 2049 - 1);
  });

  it.each([
    ['base64 that is short', '', RAW.subarray(4)],
    ['zlib that is short', 'zlib', deflateSync(RAW.subarray(4))],
    ['zlib with far too much', 'zlib', deflateSync(new Uint8Array(1e7))],
    ['zlib with a wrong checksum', 'zlib', [...deflateSync(RAW).subarray(0, -1), 0]],
    ['gzip that is cut', 'gzip', gzipSync(RAW).subarray(0, -9)],
    ['zstd that is short', 'zstd', [...ZSTD, 0, 0, ...zstdBlock(20, 1, 1), 0]],
    ['zstd with too much', 'zstd', [...ZSTD, 0, 0, ...zstdBlock(2 ** 17, 1, 1), 0]],
    ['zstd that is cut', 'zstd', [...ZSTD, 0x20, 24, ...zstdBlock(24, 0, 1), 1, 2]],
    ['zstd that is nothing', 'zstd', []],
  ])('are refused in %s', async (_, compression, bytes) => {
    await expect(read(tmx(packedLayer(compression, bytes)))).rejects.toEqual(
      failure(
        'file-invalid',
        'line 3, column 8, <data> is damaged, or does not hold width × height = 6',
      ),
    );
  });

  it('are bounded, whatever the header says', async () => {
    const map = tmx(packedLayer('zlib', deflateSync(RAW)), 'width="100000" height="100000"');
    await expect(read(map)).rejects.toEqual(failure('limit-exceeded', 'its cells'));
  });
});

describe('an error', () => {
  it.each([
    [tmx('', 'width="wide" height="2"'), '<map> width must be a number, not "wide"'],
    [tmx('', 'width="2"'), '<map> height is missing'],
    [tmx('<layer/>'), '<layer> has no <data>'],
    [tmx('<layer><data encoding="csv">1,2</data></layer>'), 'has 2 cells, but width × height is 6'],
    [tmx('<layer><data encoding="csv">1,,1,1,1,1</data></layer>'), 'has "" at index 1'],
    [tmx('<layer><data encoding="csv">1,1,1,1,17,1</data></layer>'), 'tile 17 at column 1, row 1'],
    [tmx('<layer><data encoding="base64">!</data></layer>'), 'not valid base64'],
    [tmx(packedLayer('lzma', RAW)), 'compression must be one of zlib, gzip, zstd, not "lzma"'],
    [tmx('<group tintcolor="red"/>'), '<group> tintcolor must be a colour'],
    [tmx('<objectgroup><object gid="99"/></objectgroup>'), '<object> gid gives tile 99'],
    [
      tmx('<objectgroup><object><polygon points="1 2"/></object></objectgroup>'),
      '<polygon> points',
    ],
    [tmx('<tileset firstgid="20" source="gone.tsj"/>'), '<tileset> source names "gone.tsj"'],
    [{ ...jsonFiles.map, tilewidth: 0 }, 'tilewidth must be a whole number from 1'],
    [{ ...jsonFiles.map, layers: [{ type: 'tilelayer', data: [-1] }] }, 'layers[0].data has -1'],
    [{ ...jsonFiles.map, layers: [{ type: 'mesh' }] }, 'layers[0].type must be one of'],
    [jsonFiles['sets/land'], 'its type is "tileset", not "map"'],
  ])('names the field: %#', async (map, text) => {
    await expect(read(map, jsonFiles)).rejects.toEqual(failure('file-invalid', text));
  });

  it('names the side file that is at fault', async () => {
    const badSet = { ...jsonFiles, 'sets/land': { ...jsonFiles['sets/land'], margin: -1 } };
    await expect(read(xmlFiles.map, badSet)).rejects.toEqual(
      failure('file-invalid', /^In the tileset "sets\/land": .* margin must be/),
    );
    const badTemplate = { ...xmlFiles, 'kit/door': '<template><object x="left"/></template>' };
    await expect(read(xmlFiles.map, badTemplate)).rejects.toEqual(
      failure('file-invalid', /^In the template "kit\/door": .* <object> x must be/),
    );
  });
});

it.each([
  '{"asset":{"version":"2.0"},"nodes":[{"extras":{"type":"map","layers":[]}}]}',
  '{"frames":[],"meta":{"layers":[{"name":"a"}]}}',
  '{"frames":{"a":{"frame":',
  '<?xml version="1.0"?><!-- <map> --><COLLADA><map width="1"/></COLLADA>',
  '<font><info face="map"/></font>',
  '<mapping/>',
  xmlFiles['sets/land'],
  textOf(jsonFiles['sets/land']),
  '',
])('does not take other files for maps: %#', (text) => {
  expect(looksLikeTiledMap(utf8(text))).toBe(false);
});

import { readAtlas } from '../../../src/formats/atlas/read-atlas.js';
import { readFont } from '../../../src/formats/fonts/read-font.js';
import { readJson } from '../../../src/formats/json/read-json.js';
import { readTiledMap } from '../../../src/formats/tiled/read-tiled-map.js';
import { readXml } from '../../../src/formats/xml/read-xml.js';
import { spritefont } from '../../formats/fonts/build-fonts.js';
import { deflatedZeros, zstdZeros, type Bomb } from '../bomb.js';

function map(
  name: string,
  side: number,
  body: string,
  more: Partial<Bomb> = {},
  sideFile = '',
): Bomb {
  const file = Buffer.from(
    `<map width="${side}" height="${side}" tilewidth="8" tileheight="8">${body}</map>`,
  );
  const bytes = Buffer.from(sideFile);
  return { name, read: (limits) => readTiledMap(file, async () => bytes, limits), ...more };
}

const layer = (compression: string, packed: Buffer) =>
  `<layer><data encoding="base64" compression="${compression}">${packed.toString('base64')}</data></layer>`;
const [ZLIB, ZSTD] = [layer('zlib', deflatedZeros(1600)), layer('zstd', zstdZeros(1600))];
const raised = { bytes: 2 ** 33, elements: 2 ** 33 };

const atlas = Buffer.from(
  JSON.stringify({
    frames: Array(10_000).fill({ frame: { x: 0, y: 0, w: 1, h: 1 } }),
    meta: { frameTags: Array(20_000).fill({ name: 'all', from: 0, to: 9999 }) },
  }),
);
const deepXml = Buffer.from('<a>'.repeat(2_000_000));
const deepJson = Buffer.from('['.repeat(5_000_000) + ']'.repeat(5_000_000));
const entities = Array.from(
  { length: 12 },
  (_, at) => `<!ENTITY e${at + 1} "${`&e${at};`.repeat(10)}">`,
);
const laughs = Buffer.from(`<!DOCTYPE a [<!ENTITY e0 "ha">${entities.join('')}]><a>&e12;</a>`);

export const bombs: Bomb[] = [
  map('a huge map with zlib', 20_480, ZLIB, { raised }),
  map('a huge map with Zstandard', 20_480, ZSTD),
  map('a small map with a huge zlib stream', 4, ZLIB, { code: 'file-invalid' }),
  map('a small map with a huge Zstandard frame', 4, ZSTD, { code: 'file-invalid' }),
  map(
    'a map that names one large tileset again and again',
    4,
    '<tileset firstgid="1" source="set"/>'.repeat(2000),
    {},
    `<tileset><properties><property name="a">${'&amp;'.repeat(100_000)}</property></properties></tileset>`,
  ),
  { name: 'an atlas of long tags', read: (limits) => readAtlas(atlas, limits) },
  {
    name: 'a .spritefont with no texels',
    read: (limits) =>
      readFont(spritefont({ width: 16_000, height: 16_000, stride: 64_000, rows: 16_000 }), limits),
    code: 'file-invalid',
  },
  { name: 'deep XML', read: (limits) => readXml(deepXml, 'XML', limits) },
  { name: 'deep JSON', read: (limits) => readJson(deepJson, 'JSON', limits) },
  { name: 'nested entities', read: (limits) => readXml(laughs, 'XML', limits), code: 'accepted' },
];

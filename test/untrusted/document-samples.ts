import { readFileSync } from 'node:fs';
import { crc32, deflateSync, gzipSync } from 'node:zlib';
import { encodePng } from 'mortise/imaging';
import { asBinary, asText, asXml, sample, spritefont } from '../formats/fonts/build-fonts.js';
import { jsonFiles, xmlFiles } from '../formats/tiled/samples.js';
import { chunk, format, loop, u16, u32, wav } from '../modules/audio/wav-files.js';
import { solid } from '../support/pictures.js';
import { noise } from './picture-samples.js';

export const stored = (name: string) =>
  new Uint8Array(readFileSync(new URL(`../stored/${name}`, import.meta.url)));
export const json = (value: unknown) => JSON.stringify(value, null, 1);

/** Mends the checksum of a save or a replay. */
export function reseal(bytes: Uint8Array): Uint8Array {
  try {
    const file = JSON.parse(Buffer.from(bytes).toString());
    const checksum = crc32(JSON.stringify(file.content)).toString(16).padStart(8, '0');
    return Buffer.from(JSON.stringify({ ...file, checksum }));
  } catch {
    return bytes;
  }
}

const picture = encodePng(solid([9, 9, 9, 200], 20, 20));

/** What the samples name. */
export const SIDE_FILES = {
  ...{ 'a page.png': picture, 'b page.png': picture, 'sky.png': picture, 'art/land.png': picture },
  ...{ 'sets/land': xmlFiles['sets/land'], 'kit/door': xmlFiles['kit/door'] },
  ...{ 'map.tmx': xmlFiles.map },
};

const font = { ...sample, info: { ...sample.info, face: 'Café' } };
const unkerned = { ...font, kernings: [] };
const distanceField = { fieldType: 'msdf', distanceRange: 4 };

const area = (x: number, y: number, w: number, h: number) => ({ x, y, w, h });
const frame = {
  frame: area(0, 0, 4, 6),
  sourceSize: { w: 8, h: 8 },
  spriteSourceSize: area(1, 1, 4, 6),
};
const texturePacker = {
  frames: {
    café: { ...frame, rotated: true, pivot: { x: 0.5, y: 1 } },
    b: { ...frame, scale9Borders: area(1, 1, 2, 2) },
  },
  animations: { walk: ['café', 'b'] },
  meta: { image: 'sky.png', scale: '0.5' },
};
const aseprite = {
  frames: ['café', 'b'].map((filename) => ({ filename, ...frame, duration: 100 })),
  meta: {
    image: 'sky.png',
    frameTags: [{ name: 'run', from: 0, to: 1, direction: 'pingpong', repeat: '2' }],
    slices: [
      {
        name: 'box',
        keys: [
          { frame: 0, bounds: area(1, 1, 4, 4), center: area(1, 1, 2, 2), pivot: { x: 1, y: 1 } },
        ],
      },
    ],
  },
};

const cells = Buffer.from(u32(1, 2, 0, 0x80000003));
const zstd = Buffer.from([...u32(0xfd2fb528), 0x20, 16, 0x81, 0, 0, ...cells]);
const packedLayers = Object.entries({
  '': cells,
  zlib: deflateSync(cells),
  gzip: gzipSync(cells),
  zstd,
}).map(
  ([kind, bytes]) =>
    `<layer><data encoding="base64" compression="${kind}">${bytes.toString('base64')}</data></layer>`,
);
const hexagonal = `<map orientation="hexagonal" width="2" height="2" tilewidth="8" tileheight="8" hexsidelength="4" staggeraxis="x">
<tileset firstgid="1" tilewidth="8" tileheight="8"><image source="sky.png"/></tileset>
${packedLayers.join('\n')}
<layer name="café"><data><tile gid="1"/><tile/><tile gid="4"/><tile/></data></layer>
</map>`;

const adpcm = (tag: number, block: number[], more: number[]) =>
  wav(
    format({ tag, bits: 4, align: block.length, more }),
    chunk('fact', u32(18)),
    chunk('data', [...block, ...block]),
  );
const extensible = [...u16(22, 32), ...u32(3, 3, 0, 0, 0)];

export interface DocumentSample {
  readonly name: string;
  readonly kind: 'font' | 'atlas' | 'map' | 'sound';
  readonly file: string | Uint8Array;
  /** Where it goes, if it is a side file of map.tmx. */
  readonly path?: string;
  /** What to cut in its place, where the format cannot show every cut. */
  readonly cut?: string | Uint8Array;
}

// prettier-ignore
export const DOCUMENTS: DocumentSample[] = [
  { name: 'a text BMFont', kind: 'font', file: asText(font), cut: asText(unkerned).slice(0, -2) },
  { name: 'an XML BMFont', kind: 'font', file: asXml(font) },
  { name: 'a binary BMFont', kind: 'font', file: asBinary(font), cut: asBinary(unkerned).slice(0, -5) },
  { name: 'a distance-field font', kind: 'font', file: json({ ...font, distanceField }) },
  { name: 'a .spritefont', kind: 'font', file: spritefont({ format: 74, width: 4, height: 4, stride: 16, texels: noise(16) }) },
  { name: 'a TexturePacker atlas', kind: 'atlas', file: json(texturePacker) },
  { name: 'an Aseprite atlas', kind: 'atlas', file: json(aseprite) },
  { name: 'a TMX map', kind: 'map', file: xmlFiles.map },
  { name: 'a TMX map of packed layers', kind: 'map', file: hexagonal },
  { name: 'a JSON map', kind: 'map', file: json(jsonFiles.map) },
  { name: 'an XML tileset', kind: 'map', path: 'sets/land', file: xmlFiles['sets/land'] },
  { name: 'a JSON tileset', kind: 'map', path: 'sets/land', file: json(jsonFiles['sets/land']) },
  { name: 'an XML template', kind: 'map', path: 'kit/door', file: xmlFiles['kit/door'] },
  { name: 'a JSON template', kind: 'map', path: 'kit/door', file: json(jsonFiles['kit/door']) },
  { name: 'a WAV with a loop', kind: 'sound', file: wav(format({ channels: 2, bits: 24 }), loop(1, 2), chunk('data', noise(24))) },
  { name: 'a WAV of floats', kind: 'sound', file: wav(format({ tag: 0xfffe, bits: 32, more: extensible }), chunk('data', u32(0, 0x3f000000))) },
  { name: 'a WAV of IMA ADPCM', kind: 'sound', file: adpcm(17, [...u16(9, 3), ...noise(4)], u16(2, 9)) },
  { name: 'a WAV of Microsoft ADPCM', kind: 'sound', file: adpcm(2, [1, ...u16(16, 5, 9), ...noise(5)], u16(12, 12, 2, 256, 0, 512, -256)) },
];

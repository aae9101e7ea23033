import { encodePng } from 'mortise/imaging';
import { describe, expect, it } from 'vitest';
import { describeCorpus } from '../support/corpus.js';
import { solid } from '../support/pictures.js';
import { mortise, save } from './run-mortise.js';

const inspect = async (path) => JSON.parse((await mortise('inspect', path, '--json')).out);

const frame = { frame: { x: 0, y: 0, w: 4, h: 4 } };
const FILES = {
  font: [
    'info face="Zoë" size=8\ncommon lineHeight=9 base=7 pages=1\npage id=0 file="gone.png"\nchars count=1\n' +
      'char id=65 x=0 y=0 width=4 height=4 xoffset=0 yoffset=0 xadvance=5 page=0\n',
    { glyphs: 1, lineHeight: 9 },
    ['xadvance=5', 'xadvance=wide', 'xadvance'],
  ],
  atlas: [
    JSON.stringify({ frames: { a: frame, é: frame }, meta: { image: 'gone.png' } }, null, 1),
    { frames: 2 },
    ['"w": 4', '"w": "wide"', 'frame.w'],
  ],
  map: [
    `<map orientation="isometric" width="2" height="1" tilewidth="8" tileheight="4">
     <tileset firstgid="1" name="é" tilewidth="8" tileheight="4" tilecount="2" columns="2">
     <image source="gone.png" width="16" height="4"/></tileset>
     <layer name="a" width="2" height="1"><data encoding="csv">\n1,2\n</data></layer></map>`,
    { width: 2, height: 1, layers: 1, orientation: 'isometric' },
    ['tileheight="4">', 'tileheight="low">', 'tileheight'],
  ],
};

describe.each(Object.keys(FILES))('mortise inspect on a %s', (kind) => {
  const [text, expected, [sound, spoilt, field]] = FILES[kind];

  it('knows it by its content, in every encoding and with every line end', async () => {
    const report = await inspect(save('file.png', text));
    expect(report).toMatchObject({
      kind,
      ...expected,
      warnings: [expect.stringContaining('gone.png')],
    });
    for (const variant of [
      `\ufeff${text}`,
      text.replaceAll('\n', '\r\n'),
      text.replaceAll('\n', '\r'),
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    ]) {
      expect(await inspect(save('variant', variant))).toEqual(report);
    }
  });

  it('names the file and the field that is wrong', async () => {
    const { code, out, error } = await mortise(
      'inspect',
      save('bad.txt', text.replace(sound, spoilt)),
    );
    expect([code, out]).toEqual([1, '']);
    expect(error).toMatch(new RegExp(`bad\\.txt.*${field}`));
  });

  it('has nothing to pose', async () => {
    expect((await mortise('inspect', save('file', text), '--time', '1')).code).toBe(1);
  });
});

it.each([
  ['font', 'glyph U+0041'],
  ['atlas', 'frames.a'],
])('mortise inspect refuses a %s that does not fit its picture', async (kind, field) => {
  save('small.png', encodePng(solid([0, 0, 0, 0], 1)));
  const { code, error } = await mortise(
    'inspect',
    save('stale', FILES[kind][0].replace('gone', 'small')),
  );
  expect([code, error]).toEqual([1, expect.stringContaining(field)]);
});

describeCorpus('.', ({ path }) => {
  it.each([
    ['bmfont/encodings/test-font-binary.fnt', { kind: 'font', glyphs: 2, kernings: 1 }],
    [
      'bmfont/roboto_msdf/Roboto-Regular.fnt',
      { kind: 'font', glyphs: 95, pages: 5, distanceField: true },
    ],
    ['spritefont/japanese.spritefont', { kind: 'font', glyphs: 26, lineHeight: 36 }],
    ['atlas/texturepacker/building1.json', { kind: 'atlas', frames: 5 }],
    ['atlas/aseprite/beetle.json', { kind: 'atlas', frames: 3, clips: 2 }],
    ['tiled/city/example-city.json', { kind: 'map', width: 100, height: 100 }],
    ['tiled/city/example-city-external-tsx.tmx', { kind: 'map', width: 100, height: 100 }],
  ])('describes %s', async (name, expected) => {
    expect(await inspect(path(name))).toMatchObject({ ...expected, warnings: [] });
  });
});

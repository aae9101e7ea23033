import { Assets, assetType, atlases, Atlases, bind, FileLimits, Fonts, JsonAsset } from 'mortise';
import { text, TextureCache, tileMaps, TileMaps, type Engine } from 'mortise';
import { encodePng } from 'mortise/imaging';
import { describe, expect, it } from 'vitest';
import { urlFiles } from '../../src/hosts/browser/url-files.js';
import { AssetService } from '../../src/services/assets/asset-service.js';
import { onMock } from '../support/engines.js';
import { failure } from '../support/errors.js';

const PICTURE_BYTES = 64 * 64 * 4;
const png = encodePng({ width: 64, height: 64, data: new Uint8Array(PICTURE_BYTES) });
const twenty = <Item>(make: (at: number) => Item) =>
  Array.from({ length: 20 }, (_, at) => make(at));

const mapOf = (image: (at: number) => string) =>
  `<map orientation="orthogonal" width="1" height="1" tilewidth="64" tileheight="64">${twenty(
    (at) =>
      `<tileset firstgid="${at + 1}" name="t${at}" tilewidth="64" tileheight="64" tilecount="1" columns="1"><image ${image(at)} width="64" height="64"/></tileset>`,
  ).join('')}</map>`;

const files = {
  ...Object.fromEntries(twenty((at) => [`${at}.png`, png])),
  'many.tmx': mapOf((at) => `source="${at}.png"`),
  'keyed.tmx': mapOf((at) => `source="0.png" trans="${100_000 + at}"`),
  'shared.tmx': mapOf(() => 'source="0.png"'),
  'a.fnt': [
    'info face="a" size=8',
    'common lineHeight=8 base=8 scaleW=64 scaleH=64 pages=20',
    ...twenty((at) => `page id=${at} file="${at}.png"`),
    'chars count=20',
    ...twenty(
      (at) =>
        `char id=${65 + at} x=0 y=0 width=8 height=8 xoffset=0 yoffset=0 xadvance=8 page=${at}`,
    ),
    '',
  ].join('\n'),
  'atlas.json': JSON.stringify({
    textures: twenty((at) => ({
      image: `${at}.png`,
      frames: [{ filename: `f${at}`, frame: { x: 0, y: 0, w: 8, h: 8 } }],
    })),
  }),
  'deep.json': '['.repeat(11) + ']'.repeat(11),
  'wide.json': JSON.stringify(Array(99).fill({})),
};

const within = (limits: FileLimits) =>
  onMock(
    { modules: [tileMaps, text, atlases], overrides: [bind(FileLimits).toValue(limits)] },
    { files },
  );

describe.each<[string, (engine: Engine) => Promise<unknown>]>([
  ['a map', (engine) => engine.get(TileMaps).load('many.tmx')],
  ['a map with transparent colours', (engine) => engine.get(TileMaps).load('keyed.tmx')],
  ['a font', (engine) => engine.get(Fonts).load('a.fnt')],
  ['an atlas', (engine) => engine.get(Atlases).load('atlas.json')],
])('the pictures of %s', (_, load) => {
  it.each([
    ['bytes', 20 * PICTURE_BYTES],
    ['sideFiles', 20],
  ])('count together against %s, and a refusal keeps none', async (name, needed) => {
    const pictures = ({ host }) => host.gpu.live.textures;
    const [enough, tooLow] = [
      await within({ [name]: needed }),
      await within({ [name]: needed - 1 }),
    ];
    const before = pictures(tooLow);
    await load(enough.engine);
    expect(pictures(enough)).toBeGreaterThanOrEqual(before + 20);
    await expect(load(tooLow.engine)).rejects.toEqual(failure('limit-exceeded', `limits.${name}`));
    expect(pictures(tooLow)).toBe(before);
  });
});

it('counts a picture once, however many tilesets share it', async () => {
  const { engine } = await within({ bytes: PICTURE_BYTES });
  await expect(engine.get(TileMaps).load('shared.tmx')).resolves.toBeDefined();
});

it.each([
  ['deep.json', 'nesting', 11],
  ['wide.json', 'bytes', 100 * 64],
])('holds %s, as a JsonAsset, to its %s', async (path, name, needed) => {
  const load = async (limit: number) =>
    (await within({ [name]: limit })).engine.get(Assets).load(JsonAsset, path);
  expect(await load(needed)).toEqual(JSON.parse(files[path]));
  await expect(load(needed - 1)).rejects.toEqual(failure('limit-exceeded', path));
});

it("gives a game's own loader every limit in force", async () => {
  const { engine } = await within({ dimension: 7 });
  const limits = await engine.get(Assets).load(
    assetType('own', (file) => file.limits),
    '0.png',
  );
  expect(limits).toMatchObject({ dimension: 7, bytes: 2 ** 30, nesting: 300 });
});

it('refuses a misspelt limit as the engine starts', async () => {
  await expect(within({ byte: 1 } as FileLimits)).rejects.toThrow(/Assets.*limit "byte".*bytes/);
});

it('reads a data: URL on the test host, and says that a blob has no folder', async () => {
  const { engine } = await within({});
  const url = `data:image/png;base64,${Buffer.from(png).toString('base64')}`;
  expect((await engine.get(TextureCache).load(url)).width).toBe(64);

  const assets = new AssetService(urlFiles('http://127.0.0.1/'), [], {}, []);
  expect(() => assets.resolve('b.bin', 'blob:http://127.0.0.1/1')).toThrow('a blob has no folder');
});

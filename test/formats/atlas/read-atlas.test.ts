import { describe, expect, it } from 'vitest';
import { looksLikeAtlas } from '../../../src/formats/atlas/looks-like-atlas.js';
import { readAtlas } from '../../../src/formats/atlas/read-atlas.js';
import { failure } from '../../support/errors.js';

const bytesOf = (json) =>
  Buffer.from(typeof json === 'string' ? json : JSON.stringify(json, null, 1));
const read = (json) => readAtlas(bytesOf(json));
const cell = (x, more = {}) => ({ frame: { x, y: 0, w: 4, h: 2 }, ...more });
const tagged = (...frameTags) => ({
  frames: [0, 4, 8].map((x) => cell(x, { duration: 50 + x })),
  meta: { frameTags },
});
const turned = cell(8, {
  rotated: true,
  spriteSourceSize: { x: 1, y: 3, w: 4, h: 2 },
  sourceSize: { w: 10, h: 8 },
  pivot: { x: 0.5, y: 1 },
});
const hash = { frames: { 'é "{.png': turned }, meta: { image: 'art\\a.png', scale: '0.5' } };

describe('readAtlas', () => {
  it('reads the same frame from a hash, an array and a multipack', () => {
    const frames = [{ filename: 'é "{.png', ...turned }];
    const multipack = { textures: [{ image: 'art/a.png', scale: 0.5, frames }] };
    for (const json of [hash, { ...hash, frames }, multipack]) {
      expect(read(json)).toMatchObject({
        pages: ['art/a.png'],
        scale: 0.5,
        clips: [],
        frames: [
          {
            name: 'é "{.png',
            region: { x: 8, y: 0, width: 2, height: 4 },
            rotated: true,
            width: 10,
            height: 8,
            trimX: 1,
            trimY: 3,
            pivot: { x: 5, y: 8 },
          },
        ],
      });
    }
  });

  it('keeps the written order of names that look like numbers', () => {
    const names = ['10', '__proto__', '2', '0'];
    const entries = names.map((name, at) => `"${name}": ${JSON.stringify(cell(at))}`);
    const { frames } = read(`{ "frames": { ${entries} }, "meta": { "frames": { "x": 1 } } }`);
    expect(frames.map(({ name, region }) => [region.x, name])).toEqual([...names.entries()]);
  });

  it('reads durations, and tags in every direction', () => {
    const directions = ['forward', 'reverse', 'pingpong', 'pingpong_reverse'];
    const { frames, clips } = read(
      tagged(
        ...directions.map((direction, at) => ({
          name: direction,
          from: 1,
          to: 2,
          direction,
          repeat: `${at}`,
        })),
      ),
    );
    expect(frames.map(({ duration }) => duration)).toEqual([0.05, 0.054, 0.058]);
    expect(clips).toEqual([
      { name: 'forward', frames: [1, 2], loop: 'repeat', passes: Infinity },
      { name: 'reverse', frames: [2, 1], loop: 'repeat', passes: 1 },
      { name: 'pingpong', frames: [1, 2], loop: 'pingPong', passes: 2 },
      { name: 'pingpong_reverse', frames: [2, 1], loop: 'pingPong', passes: 3 },
    ]);
    expect(read(tagged()).clips).toMatchObject([{ name: 'default', frames: [0, 1, 2] }]);
  });

  it('reads nine-slice borders in both spellings', () => {
    const border = { left: 1, top: 2, right: 6, bottom: 5 };
    const middle = { scale9Borders: { x: 1, y: 2, w: 3, h: 1 } };
    const frames = [{ borders: border }, middle, { ...middle, scale9Enabled: false }];
    const data = read({ frames: frames.map((more) => ({ ...turned, ...more })) });
    expect(data.frames.map((frame) => frame.border)).toEqual([border, border, undefined]);
  });

  it('gives the same result in any encoding and with any line ends', () => {
    const text = String(bytesOf(hash));
    const wide = (string) => Buffer.from(string, 'utf16le');
    for (const bytes of [
      bytesOf(`\ufeff${text}`),
      wide(text),
      wide(`\ufeff${text}`),
      wide(`\ufeff${text}`).swap16(),
      bytesOf(text.replaceAll('\n', '\r\n')),
      bytesOf(text.replaceAll('\n', '\r')),
    ]) {
      expect(looksLikeAtlas(bytes)).toBe(true);
      expect(readAtlas(bytes)).toEqual(read(hash));
    }
  });

  it.each([
    [{ meta: {} }, 'frames is missing'],
    [{ frames: 3 }, 'frames must be an object'],
    [{ frames: { a: cell(-1) } }, 'frames.a.frame.x'],
    [{ textures: [{ frames: [{}] }] }, 'textures[0].frames[0].frame.x is missing'],
    [{ frames: { a: cell(0) }, animations: { run: ['a', 'b'] } }, 'animations.run[1] is "b"'],
    [{ frames: [], meta: { scale: 'big' } }, 'meta.scale'],
    [tagged({ name: 'a', from: 0, to: 2e9 }), 'meta.frameTags[0].to is 2000000000'],
    [tagged({ name: 'a', from: 2, to: 1 }), 'meta.frameTags[0].to is 1'],
    [tagged({ name: 'a', from: 0, to: 1, direction: 'up' }), 'meta.frameTags[0].direction'],
    ['{ "frames": { "a": {}, "a": {} } }', 'frames has "a" twice'],
    ['{ "frames": { "a": { "frame": {', 'cut short'],
  ])('names the fault in %j', (json, message) => {
    expect(() => read(json)).toThrow(failure('file-invalid', message));
  });
});

describe('looksLikeAtlas', () => {
  it.each([
    [true, '{ "frames": { "a": { "frame": { "x'],
    [true, { meta: {}, frames: [] }],
    [true, { textures: [{ image: 'a.png', frames: [] }] }],
    [
      false,
      { textures: [{ source: 0, extras: { frames: [cell(0)] } }], asset: { version: '2.0' } },
    ],
    [false, { type: 'map', layers: [{ name: 'frames', frames: [cell(0)] }], tilesets: [] }],
    [false, { frames: [{ file_path: 'a.png' }] }],
    [false, 'frames'],
    [false, ''],
  ])('is %s for %j', (expected, json) => {
    expect(looksLikeAtlas(bytesOf(json))).toBe(expected);
  });
});

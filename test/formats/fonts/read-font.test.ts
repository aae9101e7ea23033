import fc from 'fast-check';
import { MortiseError } from 'mortise';
import { describe, expect, it } from 'vitest';
import { looksLikeFont, readFont } from '../../../src/formats/fonts/read-font.js';
import { failure } from '../../support/errors.js';
import { asBinary, asText, asXml, sample, spritefont, utf8 } from './build-fonts.js';

const texts = { text: asText(), XML: asXml(), JSON: JSON.stringify(sample, null, 1) };
const files = {
  ...Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, utf8(text)])),
  binary: asBinary(),
};
const edited = (from: string | RegExp, to: string, text = texts.text) =>
  utf8(text.replace(from, to));

describe('BMFont', () => {
  it.each(Object.entries(files))('is read from %s', (_, bytes) => {
    expect(looksLikeFont(bytes)).toBe(true);
    expect(readFont(bytes)).toEqual({
      name: 'Tiny Type',
      size: 8,
      lineHeight: 10,
      baseline: 7,
      fallback: -1,
      pages: sample.pages.map((file) => ({ file, encodesOutline: false })),
      glyphs: [
        { code: 65, x: 0, y: 1, width: 3, height: 4, offsetX: -1, offsetY: 3, advance: 5, page: 0 },
        {
          code: 0x1f600,
          x: 4,
          y: 0,
          width: 4,
          height: 6,
          offsetX: 1,
          offsetY: -2,
          advance: 6,
          page: 1,
        },
        { code: -1, x: 4, y: 4, width: 2, height: 2, offsetX: 0, offsetY: 5, advance: 3, page: 0 },
      ],
      kernings: sample.kernings,
    });
  });

  it.each(Object.entries(texts))(
    '%s is the same with a mark, in UTF-16 and with other line ends',
    (_, text) => {
      const utf16 = (mark: string) => Buffer.from(mark + text, 'utf16le');
      for (const bytes of [
        utf8(`\ufeff${text}`),
        ...['', '\ufeff'].flatMap((mark) => [utf16(mark), utf16(mark).swap16()]),
        ...['\r\n', '\r', ' \n\n'].map((end) => utf8(text.replaceAll('\n', end))),
      ]) {
        expect(readFont(bytes)).toEqual(readFont(utf8(text)));
      }
    },
  );

  it('puts up with the habits of exporters', () => {
    const expected = readFont(files.text);
    expect(readFont(edited('id=65', 'id=65 char=""" letter=" " __proto__=1'))).toEqual(expected);
    expect(readFont(edited('chars count=3', 'chars count=4'))).toEqual(expected);
    expect(readFont(edited('char id=-1', 'char id=4294967295'))).toEqual(expected);
    expect(readFont(edited('size=-8', 'charset= size=-8'))).toEqual(expected);
    expect(readFont(edited('"a page.png"', 'art\\a.png')).pages[0]).toMatchObject({
      file: 'art/a.png',
    });
    expect(readFont(edited('xadvance=5', 'xadvance=5,25')).glyphs[0].advance).toBe(5.25);
  });

  it.each([
    [
      edited('width=3', 'width=wide'),
      'at line 6, "char" must have a number for "width", not "wide"',
    ],
    [edited('width=3', 'width=-3'), '0 or more for "width"'],
    [edited(' xadvance=5', ''), 'at line 6, "char" has no "xadvance"'],
    [edited('page=1 ', 'page=7 '), 'is on page 7'],
    [edited('lineHeight=10', 'lineHeight=0'), '"lineHeight"'],
    [utf8(''), 'it is empty'],
    [edited(/common.*/, ''), 'no "common"'],
    [edited('id=65', 'id=9999999'), 'a Unicode code point for "id"'],
    [edited('page id=0', 'distanceField fieldType=msdf\npage id=0'), 'no "distanceRange"'],
    [edited('height="4"', 'height=""', texts.XML), /line 8, column 1, <char> .* "height"/],
    [edited('"amount": -2', '"amount": null', texts.JSON), /kernings\[0\] .* "amount"/],
  ])('names the place and the field of fault %#', (bytes, message) => {
    expect(() => readFont(bytes)).toThrow(failure('file-invalid', message));
  });

  it.each(Object.entries(files))(
    'never gives part of its glyphs when %s is cut short',
    (_, bytes) => {
      const whole = readFont(bytes);
      let refused = 0;
      for (let length = 0; length < bytes.length; length++) {
        let font;
        try {
          font = readFont(bytes.subarray(0, length));
        } catch (error) {
          expect(error).toBeInstanceOf(MortiseError);
          refused++;
        }
        // Kerning is optional, so a file that ends just before it is whole.
        if (font) expect(font.glyphs).toEqual(whole.glyphs);
      }
      expect(refused).toBeGreaterThan(bytes.length - 8);
    },
  );
});

describe('.spritefont', () => {
  const texelsOf = (options) => [...readFont(spritefont(options)).pages[0]['data']];

  it('advances by the offset, the width and the gap together', () => {
    expect(readFont(spritefont({}))).toMatchObject({
      lineHeight: 12.5,
      fallback: 65,
      glyphs: [{ code: 65, width: 1, offsetX: 2, offsetY: 3, advance: 2 }],
    });
  });

  it('reads RGBA with padded rows, and BGRA4444', () => {
    const texels = [1, 2, 3, 4, 9, 9, 5, 6, 7, 8, 9, 9];
    expect(texelsOf({ height: 2, rows: 2, stride: 6, texels })).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
    expect(texelsOf({ format: 115, stride: 2, texels: [0x21, 0xf3] })).toEqual([51, 34, 17, 255]);
  });

  it('reads BC2, with four colours in either order, and part of a block', () => {
    // Blue and then red, which in BC1 would make the last colour clear.
    const texels = [0x50, 0xfa, 0, 0, 0, 0, 0, 0, 0x1f, 0, 0, 0xf8, 0b11_10_01_00, 0, 0, 0];
    const row = [0, 0, 255, 0, 255, 0, 0, 85, 85, 0, 170, 170, 170, 0, 85, 255];
    expect(texelsOf({ format: 74, width: 4, stride: 16, texels })).toEqual(row);
    expect(texelsOf({ format: 74, width: 3, stride: 16, texels })).toEqual(row.slice(0, 12));
  });

  it.each([
    [{ count: 2 ** 31 }, 'file-invalid', 'glyph count'],
    [{ width: 2 ** 30, height: 2 ** 30 }, 'file-invalid', 'stride'],
    [{ height: 2 ** 30, rows: 2 ** 30 }, 'file-invalid', 'cut short'],
    [{ right: 2 }, 'file-invalid', 'rectangle of glyph 0'],
    [{ fallback: 66 }, 'file-invalid', 'default character'],
    [{ format: 2 }, 'format-unsupported', 'DXGI 2'],
  ])('refuses %o', (options, code, message) => {
    expect(() => readFont(spritefont(options))).toThrow(failure(code, message));
  });
});

describe('font files', () => {
  it.each([' ', '{"frames": {}, "info": 1}', '<map><font/></map>', 'v 0 0 0', 'information a=1'])(
    'do not include %j',
    (text) => {
      expect(looksLikeFont(utf8(text))).toBe(false);
      expect(() => readFont(utf8(text))).toThrow(failure('format-unsupported', 'not a BMFont'));
    },
  );

  it('point an outline font to WebFonts', () => {
    expect(() => readFont(utf8('wOF2....'))).toThrow(failure('format-unsupported', 'WebFonts'));
  });

  it('give a font or a Mortise error, whichever byte is damaged', () => {
    const originals = fc.constantFrom(...Object.values(files), spritefont({}));
    const property = fc.property(originals, fc.nat(), fc.nat(255), (original, at, value) => {
      try {
        return readFont(original.with(at % original.length, value)).glyphs.length > 0;
      } catch (error) {
        return error instanceof MortiseError;
      }
    });
    fc.assert(property, { numRuns: 2000, seed: 1 });
  });
});

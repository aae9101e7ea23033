import fc from 'fast-check';
import {
  bind,
  Fonts,
  Label,
  SpriteBatch,
  Text,
  text as textModule,
  World,
  type TextOptions,
} from 'mortise';
import { FakeSpriteBatch, FakeText, fakeTexture } from 'mortise/testing';
import { describe, expect, it } from 'vitest';
import { onMock } from '../../support/engines.js';
import { failure } from '../../support/errors.js';

const CHARACTERS = [...'abcdefAV-?1日本語。「😀'];

/** A font whose every advance is 10, and whose glyphs tell by their source which they are. */
async function start(changes = {}) {
  const batch = new FakeSpriteBatch();
  const { engine } = await onMock({
    modules: [textModule],
    overrides: [bind(SpriteBatch).toValue(batch)],
  });
  const glyphs = CHARACTERS.map((character, x) => ({
    code: character.codePointAt(0),
    x,
    y: 0,
    width: 8,
    height: 12,
    advance: 10,
  }));
  const description = {
    lineHeight: 20,
    pages: [fakeTexture('page', 64)],
    glyphs: [...glyphs, { code: 32, x: 0, y: 0, width: 0, height: 0, advance: 10 }],
    kernings: [{ first: 65, second: 86, amount: -3 }],
    ...changes,
  };
  const font = engine.get(Fonts).create(description);
  const text = engine.get(Text);
  function draws(content: string | number, options: TextOptions = {}) {
    batch.clear();
    batch.begin();
    try {
      text.draw(content, { font, ...options });
    } finally {
      batch.end();
    }
    return batch.draws;
  }
  const places = (content: string, options?: TextOptions) =>
    draws(content, options).map(({ x, y }) => [x, y]);
  function lines(content: string, options?: TextOptions) {
    const rows: string[] = [];
    for (const { x, y, source } of draws(content, options)) {
      rows[y / 20] = (rows[y / 20] ?? '').padEnd(x / 10) + CHARACTERS[source.x];
    }
    return Array.from(rows, (row = '') => row);
  }
  const measure = (content: string, options = {}) => text.measure(content, { font, ...options });
  return { engine, batch, font, text, draws, places, lines, measure };
}

describe('layout', () => {
  it('kerns and spaces letters, but not across lines', async () => {
    const { places, measure } = await start();
    expect(places('AVA\nV')).toEqual([
      [0, 0],
      [7, 0],
      [17, 0],
      [0, 20],
    ]);
    expect(measure('AV', { kerning: false }).width).toBe(20);
    expect(measure('AVA', { letterSpacing: 4, size: 40 }).width).toBe(27 * 2 + 8);
  });

  it.each([
    ['a\nb\r\nc\rd\n\ne', Infinity, ['a', 'b', 'c', 'd', '', 'e']],
    ['a\tb\tc\nabcd\te', Infinity, ['a   b   c', 'abcd    e']],
    ['ab cd ef', 50, ['ab cd', 'ef']],
    ['ab cd ef', 49, ['ab', 'cd', 'ef']],
    ['ab      cd', 30, ['ab', 'cd']],
    ['  ab cd', 50, ['  ab', 'cd']],
    ['a bcdefab c', 30, ['a', 'bcd', 'efa', 'b c']],
    ['abc', 1, ['a', 'b', 'c']],
    ['ab-cd', 40, ['ab-', 'cd']],
    ['ab -1', 40, ['ab', '-1']],
    ['a b\u00a0c', 40, ['a', 'b c']],
    ['a\u200bbcd', 30, ['a', 'bcd']],
    ['a 日本語日本', 40, ['a 日本', '語日本']],
    ['日本語。日', 30, ['日本', '語。日']],
    ['日本「語', 30, ['日本', '「語']],
    ['😀\ufe0f😀', 10, ['😀', '😀']],
    ['aZ😺\ud83d', Infinity, ['a???']],
  ])('sets %j in %d pixels', async (content, maxWidth, expected) => {
    const { lines, measure } = await start();
    expect(lines(content, { maxWidth })).toEqual(expected);
    expect(measure(content, { maxWidth }).lines).toBe(expected.length);
  });

  it('loses no glyph in wrapping, keeps inside the width, and fits what it measured', async () => {
    const { draws, measure } = await start();
    const contents = fc.array(fc.constantFrom(...'aAV- 日。\n'), { maxLength: 200 });
    const property = fc.property(contents, fc.integer({ min: 13, max: 120 }), (list, maxWidth) => {
      const content = list.join('').replace(/^ +/gm, '');
      const drawn = draws(content, { maxWidth, size: 26 });
      expect(drawn.map(({ source }) => CHARACTERS[source.x]).join('')).toBe(
        content.replace(/\s/g, ''),
      );
      expect(measure(content, { maxWidth, size: 26 }).width).toBeLessThan(maxWidth + 0.001);
      const free = measure(content, { size: 26 });
      expect(measure(content, { size: 26, maxWidth: free.width }).lines).toBe(free.lines);
    });
    fc.assert(property, { seed: 1 });
  });

  it('aligns each line, and the whole, to the point', async () => {
    const { places } = await start();
    const at = { x: 100, y: 200 };
    expect(places('a\nbc', { ...at, align: 'center', verticalAlign: 'middle' })).toEqual([
      [95, 180],
      [90, 200],
      [100, 200],
    ]);
    expect(
      places('a  b', {
        ...at,
        align: 'right',
        verticalAlign: 'bottom',
        maxWidth: 20,
        lineSpacing: 1.5,
      }),
    ).toEqual([
      [90, 150],
      [90, 180],
    ]);
    expect(places('a', { ...at, verticalAlign: 'baseline' })).toEqual([[100, 188]]);
  });

  it('measures with size, scale and line spacing', async () => {
    const { measure, text, font } = await start();
    expect(measure('ab \nc', { size: 10, scaleX: -3, lineSpacing: 2 })).toEqual({
      width: 45,
      height: 30,
      lines: 2,
    });
    expect(measure('')).toEqual({ width: 0, height: 20, lines: 1 });
    const into = { width: 0, height: 0, lines: 0 };
    expect(text.measure(11, { font }, into)).toBe(into);
    expect(into.width).toBe(20);
  });

  it('turns and scales about the point, and hands on its look', async () => {
    const { draws } = await start();
    const look = { rotation: Math.PI / 2, alpha: 0.5, depth: 0.25 };
    const [, second] = draws('a\n b', {
      x: 5,
      y: 6,
      size: 40,
      scaleX: 1.5,
      color: 0x123456,
      ...look,
    });
    expect(second).toMatchObject({ ...look, tint: 0x123456, width: 24, height: 24 });
    expect([second.x, second.y]).toEqual([expect.closeTo(5 - 40), expect.closeTo(6 + 30)]);
  });

  it('snaps to pixels only at a whole multiple of its size, and if allowed', async () => {
    const { places } = await start();
    const at = { x: 0.3, y: 0.7 };
    expect(places('a', at)).toEqual([[0, 1]]);
    expect(places('a', { ...at, size: 60 })).toEqual([[0, 1]]);
    expect(places('a', { ...at, size: 30 })).toEqual([[0.3, 0.7]]);
    expect(places('a', { ...at, snap: false })).toEqual([[0.3, 0.7]]);
  });

  it('falls back to the glyph that is named, or else to the built-in box', async () => {
    expect((await start({ fallback: 97 })).lines('Zb')).toEqual(['ab']);
    const { draws } = await start({ glyphs: [{ code: 65, x: 0, y: 0, width: 8, height: 12 }] });
    expect(draws('A Z').map(({ texture }) => texture.label)).toEqual(['page', 'built-in font']);
  });

  it.each([
    [undefined, {}, 'invalid-argument', 'a string, not undefined'],
    ['a', { font: Promise.resolve() }, 'invalid-argument', 'a loaded Font'],
    ['a', { size: NaN }, 'invalid-argument', 'size'],
    ['a', { align: 'centre' }, 'unknown-name', 'left, center, right'],
    ['a', { verticalAlign: 'center' }, 'unknown-name', 'middle'],
    [1, { digits: 1e9 }, 'invalid-argument', 'digits'],
  ])('refuses %j with %o', async (content, options, code, message) => {
    const { draws } = await start();
    expect(() => draws(content, options as TextOptions)).toThrow(failure(code, message));
  });

  it.each([
    [{ lineHeight: 0 }, 'lineHeight'],
    [{ pages: ['page.png'] }, 'The page of glyph U+0061'],
    [{ glyphs: [{ code: 'A' }] }, 'a code point'],
    [{ fallback: 90 }, 'U+005A'],
  ])('refuses a description with %o', async (changes, message) => {
    await expect(start(changes)).rejects.toThrow(failure('invalid-argument', message));
  });
});

describe('numbers', () => {
  const text = new FakeText();
  function spell(value: number, options?: TextOptions) {
    text.clear();
    text.draw(value, options);
    return text.strings[0];
  }

  it.each([
    [0, {}, '0'],
    [-42, { digits: 5, prefix: '$', suffix: '!' }, '$-00042!'],
    [1234567, { digits: 3 }, '1234567'],
    [0.1 + 0.2, {}, '0.3'],
    [123456789012.34, {}, '123456789012.34'],
    [9.996, { decimals: 2 }, '10.00'],
    [-0.001, { decimals: 1 }, '0.0'],
    [1.05, { decimals: 3 }, '1.050'],
    [NaN, {}, 'NaN'],
    [-1e30, {}, '-1e+30'],
  ])('spells %d with %o', (value, options, expected) => {
    expect(spell(value, options)).toBe(expected);
  });

  it('agrees with JavaScript', () => {
    fc.assert(fc.property(fc.maxSafeInteger(), (value) => spell(value) === String(value)));
    fc.assert(
      fc.property(
        fc.integer(),
        (cents) => spell(cents / 100, { decimals: 2 }) === (cents / 100).toFixed(2),
      ),
    );
  });
});

describe('Label', () => {
  it("is centred on its entity, in the scene's batch, until it is hidden", async () => {
    const { engine, batch, font } = await start();
    const entity = engine.get(World).create();
    entity.position.set(50, 60);
    entity.scale.x = 2;
    const label = entity.add(new Label('a', { font, depth: 3 }));
    label.text = 11;
    engine.step();
    expect(batch.draws).toMatchObject(
      [30, 50].map((x) => ({ x, y: 50, width: 16, depth: 3, batch: { sort: 'backToFront' } })),
    );
    label.visible = false;
    engine.step();
    expect(batch.draws).toHaveLength(2);
  });

  it('refuses a misspelt option', () => {
    expect(() => new Label('a', { colour: 0 } as never)).toThrow(failure('unknown-name', 'colour'));
  });
});

it('FakeText records copies of the options, and measures as Text does', async () => {
  const { text } = await start();
  const fake = new FakeText();
  const options = { x: 1, size: 20, maxWidth: 70 };
  fake.draw('One', options);
  options.x = 2;
  expect(fake.draws).toEqual([{ text: 'One', x: 1, size: 20, maxWidth: 70 }]);
  expect(fake.measure('Two or more lines', options)).toEqual(
    text.measure('Two or more lines', options),
  );
});

import { bind, Device, Files, Fonts, Scenes, Shapes, token, type Font } from 'mortise';
import { encodePng } from 'mortise/imaging';
import { describe, expect, it } from 'vitest';
import { MemoryFiles } from '../../../src/hosts/testing/memory-files.js';
import { asText, sample, spritefont } from '../../formats/fonts/build-fonts.js';
import { failure } from '../../support/errors.js';
import { expectColor, keepPicture, pixelAt, solid } from '../../support/pictures.js';
import { rowsOf, textOnDawn, textOnMock } from './support.js';

const HG = [
  '...........',
  '#...#......',
  '#...#......',
  '#...#..###.',
  '#####.#..#.',
  '#...#.#..#.',
  '#...#.#..#.',
  '#...#..###.',
  '.........#.',
  '.......##..',
];
const ASCII = String.fromCharCode(...Array.from({ length: 94 }, (_, at) => 33 + at));

describe('the built-in font', () => {
  it.each([1, 2, 3, 5, 8])(
    'is crisp at %d times its size, centred between pixels',
    async (times) => {
      const [width, height] = [11 * times, 10 * times];
      const { text, picture } = await textOnDawn({ width, height });
      const options = { x: width / 2 + 0.3, y: height / 2 - 0.4, size: height };
      const drawn = await picture(() =>
        text.draw('Hg', { ...options, align: 'center', verticalAlign: 'middle' }),
      );
      const enlarged = (row: string) => row.replace(/./g, (mark) => mark.repeat(times));
      expect(rowsOf(drawn)).toEqual(HG.flatMap((row) => Array(times).fill(enlarged(row))));
    },
  );

  it('has a different picture for each printable character, and a box for the rest', async () => {
    const { text, picture } = await textOnDawn({ width: 10, height: 950 });
    const rows = rowsOf(await picture(() => text.draw([...ASCII, '語'].join('\n'))));
    const cells = Array.from({ length: 95 }, (_, at) => rows.slice(at * 10, at * 10 + 10).join());
    expect(new Set(cells.filter((cell) => cell.includes('#'))).size).toBe(95);
  });

  it('sets a specimen inside the room that it measures', async () => {
    const { text, picture } = await textOnDawn({ width: 900, height: 330 });
    const words = `${ASCII} °·×–—‘’“”•…£€←↑→↓♥語\nThe quick brown fox jumps over the lazy dog. SPHINX OF BLACK QUARTZ, JUDGE MY VOW! Waltz (mixed) 1,234.56; if x[i] >= {y}?`;
    const options = { size: 40, maxWidth: 900 };
    const drawn = await picture(() => text.draw(words, options));
    keepPicture('text-built-in', drawn);
    const { width, height } = text.measure(words, options);
    const rows = rowsOf(drawn);
    expect(Math.max(...rows.map((row) => row.lastIndexOf('#')))).toBe(width - 5);
    expect(rows.findLastIndex((row) => row.includes('#'))).toBe(height - 1);
  });
});

it('keeps call order with sprites and shapes', async () => {
  const { text, picture, batch, textures, engine } = await textOnDawn();
  const red = textures.create(solid([255, 0, 0, 255]));
  const drawn = await picture(() => {
    batch.draw(red, { width: 32, height: 32 });
    text.draw('H', { color: 0x00ff00, alpha: 0.5 });
    engine.get(Shapes).rectangle({ x: 3, y: 0, width: 9, height: 9, color: 0x0000ff });
  });
  expectColor(pixelAt(drawn, 0, 1), [128, 127, 0, 255]);
  expectColor(pixelAt(drawn, 4, 1), [0, 0, 255, 255]);
});

describe('pages', () => {
  /** The colour that "A" leaves on blue, when its page is all of one colour. */
  async function colorOf(texel: number[], { common = {}, chnl = 15, outline = 0 } = {}) {
    const chars = [{ ...sample.chars[0], chnl }];
    const font = {
      ...sample,
      chars,
      info: { ...sample.info, outline },
      common: { ...sample.common, ...common },
    };
    return colorFrom({ 'art/font': asText(font), 'art/a page.png': encodePng(solid(texel, 8)) });
  }

  async function colorFrom(files) {
    const overrides = [bind(Files).toValue(new MemoryFiles(files))];
    const { text, fonts, picture, surface } = await textOnDawn({}, { overrides });
    const font = await fonts.load('art/font');
    surface.background = { color: 0x0000ff };
    return pixelAt(
      await picture(() => text.draw('A', { font })),
      font.glyph(65).offsetX + (font.glyph(65).width >> 1),
      3,
    );
  }

  it('are premultiplied once', async () => {
    expectColor(await colorOf([255, 0, 0, 102]), [102, 0, 153, 255]);
    expectColor(
      await colorFrom({ 'art/font': spritefont({ texels: [102, 0, 0, 102] }) }),
      [102, 0, 153, 255],
    );
  });

  it('with no alpha are clear where they are black', async () => {
    expectColor(await colorOf([0, 0, 0, 255]), [0, 0, 255, 255]);
    expectColor(await colorOf([102, 102, 102, 255]), [102, 102, 255, 255]);
  });

  it.each([
    [4, 10],
    [2, 20],
    [1, 30],
    [8, 40],
  ])('that are packed give channel %d alone', async (chnl, value) => {
    expectColor(await colorOf([10, 20, 30, 40], { common: { packed: 1 }, chnl }), [
      value,
      value,
      255,
      255,
    ]);
  });

  it('with an encoded outline give it in black', async () => {
    const options = { common: { packed: 1, alphaChnl: 2 }, chnl: 4, outline: 1 };
    expectColor(await colorOf([51, 0, 0, 0], options), [0, 0, 153, 255]);
    expectColor(await colorOf([204, 0, 0, 0], options), [153, 153, 153, 255]);
  });
});

describe('Fonts', () => {
  const page = encodePng(solid([255, 255, 255, 128], 8));
  const files = { 'tiny.fnt': asText(), 'a page.png': page, 'b page.png': page };

  it('draws several fonts and pages in one call, and again after a device loss', async () => {
    const { fonts, text, picture, host, engine } = await textOnMock({ files, quiet: true });
    const font = await fonts.load('tiny.fnt');
    await picture(() => [undefined, font].forEach((font) => text.draw('A😀', { font })));
    expect(host.gpu.lastFrame.draws).toHaveLength(1);
    const before = engine.get(Device).gpu;
    host.gpu.loseDevice();
    await expect.poll(() => engine.get(Device).gpu !== before).toBe(true);
    // The first frame also premultiplies the pages again.
    engine.step(2);
    expect(host.gpu.lastFrame.draws).toHaveLength(1);
    expect(
      engine
        .get(Device)
        .resources()
        .map(({ label }) => label),
    ).toContain('built-in font');
  });

  it('frees the pages of a font with it, and with what it is bound to', async () => {
    const Tiny = token<Font>('Tiny');
    const bindings = [bind(Tiny).toAsyncResult((fonts) => fonts.load('tiny.fnt'), [Fonts])];
    const scenes = [{ name: 'with', bindings }, { name: 'without' }];
    const { textures, engine } = await textOnMock(
      { files },
      { modules: [{ name: 'scenes', scenes }] },
    );
    expect(textures.count).toBe(2);
    await engine.get(Scenes).switchTo('without');
    expect(textures.count).toBe(0);
  });

  it.each([
    [{ 'tiny.fnt': asText().replace('x=0', 'x=?') }, {}, /tiny\.fnt.*line 6.*"x"/],
    [{ 'tiny.fnt': asText().replace('b page', 'lost') }, {}, /tiny\.fnt.*lost\.png/],
    [{ 'tiny.fnt': asText().replace('x=0', 'x=90') }, {}, /tiny\.fnt.*x and y of glyph U\+0041/],
    [{}, { fallback: 'Z' }, /tiny\.fnt.*fallback/],
  ])('names the file in fault %#, and keeps nothing', async (changes, options, message) => {
    const { fonts, textures } = await textOnMock({ files: { ...files, ...changes } });
    await expect(fonts.load('tiny.fnt', options)).rejects.toThrow(failure('file-invalid', message));
    expect(textures.count).toBe(0);
  });
});

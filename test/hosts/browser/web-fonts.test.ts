import { readFileSync } from 'node:fs';
import { WebFonts, webFonts } from 'mortise';
import { encodePng } from 'mortise/imaging';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { asText } from '../../formats/fonts/build-fonts.js';
import { useChromium } from '../../support/browser.js';
import { bundleScript } from '../../support/bundle.js';
import { onMock } from '../../support/engines.js';
import { failure } from '../../support/errors.js';
import { everyPixel, expectColor, keepPicture, pixelAt, solid } from '../../support/pictures.js';
import { serveFiles } from '../../support/server.js';

// Roboto is by Google, and the emoji are Twitter's Twemoji as Mozilla made them into a font.
const roboto = (part: string) =>
  readFileSync(`node_modules/@fontsource/roboto/files/roboto-${part}-400-normal.woff2`);
const html = `<!doctype html><canvas></canvas><script type="module" src="main.js"></script>
<style>
@font-face { font-family: Sheet; src: url(latin.woff2); unicode-range: U+0-FF }
@font-face { font-family: Sheet; src: url(greek.woff2); unicode-range: U+370-3FF }
</style>`;

const chromium = useChromium();
let server;
beforeAll(async () => {
  server = await serveFiles({
    ...(await bundleScript('test/hosts/browser/web-fonts-page.ts')),
    'index.html': html,
    'latin.woff2': roboto('latin'),
    'greek.woff2': roboto('greek'),
    'emoji.woff2': readFileSync('node_modules/twemoji-colr-font/twemoji.woff2'),
    'tiny.fnt': asText(),
    'a page.png': encodePng(solid([102, 102, 102, 255], 8)),
    'b page.png': encodePng(solid([255, 0, 0, 102], 8)),
  });
});
afterAll(() => server?.close());

async function open() {
  const { page } = await chromium.open(server.url, { sameTab: true });
  // As one string, which crosses to Node far faster than an array of pixels.
  const run = async (code: string) =>
    JSON.parse(
      await page.evaluate(
        `(async () => { ${code} })().then((value) => JSON.stringify(value ?? null))`,
      ),
    );
  await run('await start()');
  return { run };
}

const asPixels = (picture) => ({ ...picture, data: Uint8Array.from(picture.data) });

/** The difference of two pictures, as a share of the second's ink. */
function mismatch(seen, expected) {
  const sum = (value) =>
    expected.data.reduce((total, _, at) => total + (at % 4 < 3 ? value(at) : 0), 0);
  return sum((at) => Math.abs(seen.data[at] - expected.data[at])) / sum((at) => expected.data[at]);
}

describe('a web font', () => {
  it.each(["{ file: 'latin.woff2' }", "{ family: 'Sheet', size: 60 }"])(
    'from %s is set as the browser sets it',
    async (source) => {
      const { run } = await open();
      const [seen, unkerned, expected, size] = await run(`
      const font = await webFonts.load(${source});
      await document.fonts.load('60px Sheet');
      const options = { font, size: 60, x: 10, y: 90, verticalAlign: 'baseline' };
      const words = 'AVATAR Toje\u0301';
      return [await picture(words, options), await picture(words, { ...options, kerning: false }),
        reference(words, '60px Sheet', 10, 90), text.measure(words, options)];`);
      keepPicture('web-font', asPixels(seen));
      expect(size.width).toBeCloseTo(expected.advance, 1);
      // Glyphs land on whole pixels, where the browser puts them between.
      expect(mismatch(seen, expected)).toBeLessThan(0.12);
      expect(mismatch(unkerned, expected)).toBeGreaterThan(0.5);
    },
  );

  it('does not take a ligature for kerning', async () => {
    const { run } = await open();
    expect(
      await run(
        `return (await webFonts.load({ file: 'latin.woff2', size: 100 })).kerning(102, 105)`,
      ),
    ).toBeCloseTo(0, 1);
  });

  it('draws anew once the page has fetched another part of the family', async () => {
    const { run } = await open();
    const [seen, expected] = await run(`
      const font = await webFonts.load({ family: 'Sheet', size: 99 });
      await document.fonts.ready;
      const options = { font, x: 10, y: 110, verticalAlign: 'baseline' };
      const fetched = new Promise((resolve) => (document.fonts.onloadingdone = resolve));
      await picture('ξ', options);
      await fetched;
      return [await picture('ξ', options), reference('ξ', '99px Sheet', 10, 110)];`);
    expect(mismatch(seen, expected)).toBeLessThan(0.02);
  });

  it('leaves emoji their colours, and keeps a sequence as one', async () => {
    const { run } = await open();
    const [green, white, widths] = await run(`
      const font = await webFonts.load({ file: 'emoji.woff2', family: 'Sheet', size: 64 });
      const emoji = ['😀', '👩‍🚀', '🇯🇵', '👍🏽'];
      return [await picture(emoji.join('') + '\\nH', { font, color: 0x00ff00 }),
        await picture(emoji.join(''), { font }), emoji.map((one) => text.measure(one, { font }).width)];`);
    keepPicture('web-font-emoji', asPixels(green));
    expect(widths).toEqual(Array(4).fill(expect.closeTo(64, 0)));
    const top = ({ data }) => data.slice(0, 400 * 60 * 4);
    expect(top(green)).toEqual(top(white));
    const colors = new Set(everyPixel(asPixels(green)).map(String));
    expect([...colors]).toEqual(expect.arrayContaining(['0,255,0,255', '255,204,77,255']));
  });

  it('grows by pages, survives a device loss, and is freed', async () => {
    const { run } = await open();
    const { before, after, counts } = await run(`
      const font = await webFonts.load({ file: 'latin.woff2', size: 120, resolution: 2 });
      const all = String.fromCharCode(...Array.from({ length: 94 }, (_, at) => 33 + at));
      const counts = [];
      await picture('A', { font });
      counts.push(pages());
      await picture(all, { font });
      counts.push(pages());
      const before = await picture('A~z@', { font });
      await loseDevice();
      const after = await picture('A~z@', { font });
      await picture('');
      font.dispose();
      return { before, after, counts: [...counts, pages(), [...document.fonts].length] };`);
    expect(counts).toEqual([1, 2, 0, 2]);
    expect(mismatch(after, before)).toBe(0);
  });

  it.each([
    ["{ file: 'tiny.fnt' }", 'file-invalid', 'tiny.fnt'],
    ["{ family: '3 Fonts' }", 'invalid-argument', 'quotes'],
    ["{ family: 'serif', size: 0 }", 'invalid-argument', 'size'],
    ['{}', 'invalid-argument', 'family or file'],
  ])('refuses %s', async (options, code, message) => {
    const { run } = await open();
    const error = await run(
      `return webFonts.load(${options}).catch(({ code, message }) => ({ code, message }))`,
    );
    expect(error).toEqual(failure(code, message));
  });

  it('says what to use on another host', async () => {
    const { engine } = await onMock({ modules: [webFonts] });
    await expect(engine.get(WebFonts).load({ family: 'serif' })).rejects.toThrow(
      failure('format-unsupported', /"serif".*BMFont/),
    );
  });
});

it("reads a BMFont's pages in a browser, with alpha and without", async () => {
  const { run } = await open();
  const drawn = await run(`
    surface.background = { color: 0x0000ff };
    return picture('A 😀', { font: await fonts.load('tiny.fnt') });`);
  expectColor(pixelAt(asPixels(drawn), 0, 4), [102, 102, 255, 255]);
  expectColor(pixelAt(asPixels(drawn), 9, 1), [102, 0, 153, 255]);
});

import { decode } from 'fast-png';
import { Device, TextureUsage, type Pixels } from 'mortise';
import { expect, it } from 'vitest';
import { readFont } from '../../../src/formats/fonts/read-font.js';
import { describeCorpus, type CorpusFolder } from '../../support/corpus.js';
import { difference, keepPicture, paint, pixelAt } from '../../support/pictures.js';
import { textOnDawn } from './support.js';

const BLUE = [0, 40, 120];
const onBlue = ([red, green, blue, alpha]: number[], under = BLUE) =>
  [red, green, blue].map((value, at) => value + under[at] * (1 - alpha / 255));

async function draw(path: string, content: string, [width, height]: number[], options = {}) {
  const { fonts, text, picture, surface } = await textOnDawn({ width, height });
  const font = await fonts.load(path);
  surface.background = { color: 0x002878 };
  const drawn = await picture(() => text.draw(content, { font, x: 10, y: 10, ...options }));
  keepPicture(`text-${path.split('/').at(-1)}`, drawn);
  return drawn;
}

interface Stamp {
  left: number;
  top: number;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The stamps laid one over another. @param texelAt Premultiplied. */
function stamped(
  { width, height }: Pixels,
  stamps: Stamp[],
  texelAt: (x: number, y: number) => number[],
) {
  return paint(width, height, (column, row) => {
    let color = BLUE;
    for (const { left, top, x, y, width, height } of stamps) {
      const [u, v] = [column - left, row - top];
      if (u >= 0 && v >= 0 && u < width && v < height) color = onBlue(texelAt(x + u, y + v), color);
    }
    return [...color.map(Math.round), 255];
  });
}

function texelsOf(corpus: CorpusFolder, name: string) {
  const { width, channels, data } = decode(corpus.read(name));
  return (x: number, y: number) => [
    ...data.subarray((y * width + x) * channels, (y * width + x + 1) * channels),
  ];
}

describeCorpus('bmfont', (corpus) => {
  it.each(['text', 'xml', 'binary'])('draws the grey font from %s, kerned', async (encoding) => {
    const drawn = await draw(corpus.path(`encodings/test-font-${encoding}.fnt`), 'FJ', [64, 40]);
    const grey = texelsOf(corpus, 'encodings/test-font_0.png');
    const stamps = [
      { left: 10 - 5, top: 7, x: 34, y: 0, width: 27, height: 20 },
      { left: 10 + 17 - 1 - 6, top: 7, x: 0, y: 0, width: 28, height: 20 },
    ];
    const expected = stamped(drawn, stamps, (x, y) => Array(4).fill(grey(x, y)[0]));
    expect(difference(drawn.data, expected.data)).toBeLessThanOrEqual(1);
  });

  it('draws the coloured font with unquoted values', async () => {
    const drawn = await draw(corpus.path('plain/font-text.fnt'), 'BCD A', [110, 44]);
    const straight = texelsOf(corpus, 'plain/font.png');
    const stamps = [
      { left: 12, x: 2, y: 24, width: 15 },
      { left: 27, x: 23, y: 2, width: 18 },
      { left: 45, x: 19, y: 24, width: 17 },
      { left: 10 + 16 + 17 + 17 + 7 - 1, x: 2, y: 2, width: 19 },
    ].map((stamp) => ({ ...stamp, top: 10, height: 20 }));
    const expected = stamped(drawn, stamps, (x, y) =>
      straight(x, y).map((value, at, texel) => (at < 3 ? (value * texel[3]) / 255 : value)),
    );
    expect(difference(drawn.data, expected.data)).toBeLessThanOrEqual(2);
  });

  it('draws every glyph of the five MSDF pages, sharp at three times their size', async () => {
    const path = 'roboto_msdf/Roboto-Regular.fnt';
    const xml = new TextDecoder().decode(corpus.read(path));
    const chars = [...xml.matchAll(/<char id.*/g)].map(([line]) =>
      Object.fromEntries(
        [...line.matchAll(/(\w+)="(-?\d+)"/g)].map(([, name, value]) => [name, +value]),
      ),
    );
    expect(chars).toHaveLength(95);
    const pages = [0, 1, 2, 3, 4].map((page) => texelsOf(corpus, `roboto_msdf/atlas.${page}.png`));
    const { fonts, text, picture } = await textOnDawn({ width: 1500, height: 1800 });
    const font = await fonts.load(corpus.path(path));
    const cellOf = (at: number) => ({ x: 12 + (at % 10) * 147, y: 12 + Math.floor(at / 10) * 177 });
    const drawn = await picture(() =>
      chars.forEach(({ id }, at) =>
        text.draw(String.fromCodePoint(id), { font, size: 126, ...cellOf(at) }),
      ),
    );
    let worst = 0;
    chars.forEach(({ x, y, width, height, xoffset, yoffset, page }, at) => {
      const cell = cellOf(at);
      for (let v = 0; v < height; v++) {
        for (let u = 0; u < width; u++) {
          // The middle of a texel's nine pixels samples that texel alone.
          const [, median] = pages[page](x + u, y + v)
            .slice(0, 3)
            .sort((a, b) => a - b);
          const cover = Math.min(Math.max((median / 255 - 0.5) * 4 * 3 + 0.5, 0), 1);
          const [seen] = pixelAt(
            drawn,
            cell.x + (xoffset + u) * 3 + 1,
            cell.y + (yoffset + v) * 3 + 1,
          );
          worst = Math.max(worst, Math.abs(seen - cover * 255));
        }
      }
    });
    expect(worst).toBeLessThanOrEqual(8);
    await draw(corpus.path(path), 'AVATAR To jump, {quickly} @ 100% “box”', [640, 220], {
      size: 64,
      maxWidth: 620,
    });
  });
});

describeCorpus('spritefont', (corpus) => {
  /** The texture as the GPU's own decoder reads it. */
  async function readTexture(file: Buffer, at: number) {
    const [width, height, dxgi, bytesPerRow] = [0, 4, 8, 12].map((to) =>
      file.readUInt32LE(at + to),
    );
    const data = file.subarray(at + 20);
    if (dxgi === 28) return { width, height, data };
    const { engine, batchOf, surface } = await textOnDawn({
      width,
      height,
      optionalFeatures: ['texture-compression-bc'],
    });
    const device = engine.get(Device);
    const format = 'bc2-rgba-unorm';
    const resource = device.create('blocks', (gpu) => {
      const usage = TextureUsage.TEXTURE_BINDING | TextureUsage.COPY_DST;
      const texture = gpu.createTexture({ size: [width, height], format, usage });
      gpu.queue.writeTexture({ texture }, new Uint8Array(data), { bytesPerRow }, [width, height]);
      return texture;
    });
    const view = device.create('view', () => resource.current.createView());
    batchOf([[{ label: 'blocks', width, height, levels: 1, format, resource, view }]], {
      blend: 'opaque',
    });
    return surface.read();
  }

  it.each([
    ['Courier_16', 95],
    ['japanese', 26],
    ['multicolored', 95],
  ])('draws every glyph of %s', async (name, count) => {
    const file = Buffer.from(corpus.read(`${name}.spritefont`));
    expect(readFont(file).glyphs).toHaveLength(count);
    const lineSpacing = file.readFloatLE(12 + count * 32);
    let [content, pen] = ['', 0];
    const stamps = Array.from({ length: count }, (_, index) => {
      const at = 12 + index * 32;
      const [code, x, y, right, bottom] = [0, 4, 8, 12, 16].map((to) => file.readInt32LE(at + to));
      const [before, down, after] = [20, 24, 28].map((to) => file.readFloatLE(at + to));
      if (index > 0 && index % 24 === 0) [content, pen] = [`${content}\n`, 0];
      content += String.fromCodePoint(code);
      const left = 10 + Math.round(pen + before);
      pen += before + right - x + after;
      const top = 10 + Math.round(Math.floor(index / 24) * lineSpacing) + down;
      return { left, top, x, y, width: code === 32 ? 0 : right - x, height: bottom - y };
    });
    const texture = await readTexture(file, 20 + count * 32);
    const drawn = await draw(corpus.path(`${name}.spritefont`), content, [660, 210]);
    const expected = stamped(drawn, stamps, (x, y) => pixelAt(texture, x, y));
    expect(difference(drawn.data, expected.data)).toBeLessThanOrEqual(2);
  });
});

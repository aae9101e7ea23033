import { seededRandom } from '../seeded-random.js';

export const description = '1,000 labels, whose text changes every frame';
export const engines = ['mortise', 'pixi'];

export const labelCount = 1000;
const fieldSize = 256;
const colors = [0xff8060, 0x60ff90, 0x70a0ff, 0xffe060];
const words = ['HP', 'Gold', 'Wave', 'XP'];
const textCount = 4093;

/** Labels on whole pixels. Their strings are made here, so that the garbage is the engine's. */
export function createLabels() {
  const random = seededRandom(1);
  const below = (limit) => Math.floor(random() * limit);
  const places = () => Int32Array.from({ length: labelCount }, () => below(fieldSize + 20) - 20);
  const texts = Array.from({ length: textCount }, (_, at) =>
    [words[at % words.length], below(100_000)].join(' '),
  );
  let frame = 0;
  return {
    x: places(),
    y: places(),
    color: Int32Array.from({ length: labelCount }, () => colors[below(colors.length)]),
    advance: () => frame++,
    textOf: (label) => texts[(label * 31 + frame) % textCount],
  };
}

/** One bitmap font for every engine: printable ASCII in a row, premultiplied, with some kerning. */
export function createFont() {
  const [size, baseline, lineHeight, cell] = [10, 9, 12, 14];
  const [width, height] = [95 * cell, lineHeight];
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context.font = `${size}px sans-serif`;
  const glyphs = Array.from({ length: 95 }, (_, at) => {
    const character = String.fromCharCode(32 + at);
    const advance = Math.round(context.measureText(character).width);
    context.fillText(character, at * cell, baseline);
    return { code: 32 + at, x: at * cell, y: 0, width: at && advance + 1, height, advance };
  });
  const drawn = context.getImageData(0, 0, width, height).data;
  return {
    ...{ size, baseline, lineHeight, glyphs },
    kernings: ['Wa', 'av', 've', '11'].map((pair) => ({
      first: pair.charCodeAt(0),
      second: pair.charCodeAt(1),
      amount: -1,
    })),
    image: { width, height, data: Uint8Array.from(drawn, (_, at) => drawn[at | 3]) },
  };
}

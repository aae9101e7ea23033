import { join } from 'node:path';
import { Surface, Text } from 'mortise';
import { expect, it } from 'vitest';
import { COLORS, Roboto } from '../../examples/shapes-and-text/art.js';
import { CARD, Cards } from '../../examples/shapes-and-text/card.js';
import { game } from '../../examples/shapes-and-text/game.js';
import { Layout } from '../../examples/shapes-and-text/layout.js';
import { onDawn } from '../support/engines.js';
import { expectColor, keepPicture, pixelAt } from '../support/pictures.js';
import { exampleOnMock, EXAMPLES } from './support.js';

async function open(width: number, height: number, pixelRatio = 1) {
  const { engine, host } = await exampleOnMock('shapes-and-text', { width, height, pixelRatio });
  engine.step(2);
  const layout = engine.get(Layout);
  const boxes = () =>
    engine.get(Cards).map((_, at) => {
      const { x, y } = layout.corner(at);
      return { x, y, right: x + CARD.width * layout.scale, bottom: y + CARD.height * layout.scale };
    });
  return { engine, host, layout, boxes, surface: engine.get(Surface) };
}

it.each([
  [1280, 640, 1, 5],
  [1920, 1000, 2, 5],
  [820, 1100, 1.5, 3],
])(
  'fits every card apart on %i×%i at ratio %d, in %i columns',
  async (width, height, ratio, columns) => {
    const { boxes, surface } = await open(width, height, ratio);
    const all = boxes();
    expect(new Set(all.map(({ x }) => x)).size).toBe(columns);
    all.forEach((box, at) => {
      expect(
        Math.min(box.x, box.y, surface.width - box.right, surface.height - box.bottom),
      ).toBeGreaterThan(0);
      expect(
        all.slice(0, at).every((earlier) => earlier.right < box.x || earlier.bottom < box.y),
      ).toBe(true);
    });
  },
);

it('stays readable on a phone, and scrolls by finger and wheel as far as each end', async () => {
  const { engine, host, layout, boxes, surface } = await open(390, 700, 3);
  expect(layout.scale / 3).toBeGreaterThan(0.8);
  const top = boxes()[0].y;
  for (const y of [900, 600]) {
    host.input.touch(1, 100, y);
    engine.step();
  }
  host.input.lift(1, 100, 600);
  expect(boxes()[0].y).toBe(top - 300);

  host.input.scroll(0, 1e6);
  engine.step();
  expect(Math.abs(surface.height - boxes().at(-1).bottom - top)).toBeLessThan(2);
  host.input.scroll(0, -1e6);
  engine.step();
  expect(boxes()[0].y).toBe(top);
});

it('draws each card in one call, and none that is off the screen', async () => {
  const cardsDrawn = ({ host }) =>
    host.gpu.lastFrame.draws.filter(({ pipeline }) => /sprite|shape/.test(pipeline)).length;
  expect(cardsDrawn(await open(1280, 640))).toBe(15);
  expect(cardsDrawn(await open(260, 400))).toBe(2);
});

it('has a font that kerns', async () => {
  const { engine } = await open(1280, 640);
  const width = (words: string, kerning: boolean) =>
    engine.get(Text).measure(words, { font: engine.get(Roboto), kerning }).width;
  expect(width('AVATAR', true)).toBeLessThan(width('AVATAR', false) - 8);
  expect(width('HHH', true)).toBe(width('HHH', false));
});

it('puts the right colours in rings, holes and crossings', async () => {
  const root = join(EXAMPLES, 'shapes-and-text');
  const { engine } = await onDawn({ modules: [game] }, { root, width: 1260, height: 640 });
  engine.step();
  const picture = await engine.get(Surface).read();
  keepPicture('shapes-and-text', picture);
  const on = (title: string, x: number, y: number) => {
    const index = engine.get(Cards).findIndex((card) => card.title.includes(title));
    const corner = engine.get(Layout).corner(index);
    return pixelAt(picture, corner.x + x, corner.y + y);
  };
  const overCard = (color: number, alpha = 1) => [
    ...[16, 8, 0].map(
      (shift) => ((color >> shift) & 255) * alpha + ((COLORS.card >> shift) & 255) * (1 - alpha),
    ),
    255,
  ];

  expectColor(on('rings', 77, 62), overCard(0, 0));
  expectColor(on('rings', 89, 62), overCard(COLORS.mint));
  expectColor(on('holes', 130, 146), overCard(0, 0));
  expectColor(on('holes', 120, 94), overCard(0xd99a30));
  // Two arms of each star cross 10 to the side of its centre and 14 above.
  expectColor(on('transparent', 74, 90), overCard(COLORS.violet, 0.5), 2);
  expectColor(on('transparent', 186, 90), overCard(COLORS.violet, 0.75), 2);
});

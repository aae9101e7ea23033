import {
  Clock,
  contribute,
  createEngine,
  Drawers,
  Fonts,
  Label,
  RenderTargets,
  renderTargets,
  SpriteBatch,
  Text,
  text as textModule,
  TextureCache,
  World,
} from 'mortise';
import { testHost } from 'mortise/testing';

const words = ['Ready', 'AVA 12', 'two\nlines', 'wraps here 😀'];

async function start(draw = () => undefined) {
  const game = {
    name: 'game',
    needs: [textModule, renderTargets],
    bindings: [contribute(Drawers).toValue({ draw })],
  };
  const engine = await createEngine({ host: testHost(), modules: [game] });
  const [batch, text] = [engine.get(SpriteBatch), engine.get(Text)];
  const page = engine.get(TextureCache).create({ width: 4, height: 4, data: new Uint8Array(64) });
  const field = engine.get(Fonts).create({
    pages: [page],
    lineHeight: 4.5,
    distanceRange: 1.5,
    glyphs: [63, 65, 86].map((code) => ({ code, x: 0, y: 0, width: 4, height: 4, advance: 3.3 })),
    kernings: [{ first: 65, second: 86, amount: -0.4 }],
  });

  // A real game passes many shapes of options, which leaves V8 unable to expect one of them.
  const names = ['x', 'y', 'rotation', 'scale', 'size', 'alpha', 'maxWidth', 'depth'];
  batch.begin({ target: engine.get(RenderTargets).create() });
  for (let count = 0; count < 800; count++) {
    text.draw(count % 3 ? 'A' : 1, { [names[count % 8]]: 0.5 });
    batch.draw(page, { [names[count % 8]]: 0.5 });
  }
  batch.end();
  return { engine, text, fonts: [engine.get(Fonts).builtIn, field], frame: () => engine.step() };
}

function drawing(drawAll) {
  return async (count) => {
    const { engine, text, fonts, frame } = await start(() => drawAll(text, fonts, count, clock));
    const clock = engine.get(Clock);
    return frame;
  };
}

function drawStrings(text, fonts, count) {
  for (let index = 0; index < count; index++) {
    const x = index * 0.37;
    text.draw(words[index % 4], {
      font: fonts[index % 3 ? 0 : 1],
      x,
      rotation: x,
      size: 12.5,
      alpha: x % 1,
      maxWidth: 40.5,
      align: 'center',
    });
  }
}

function drawScores(text, _, count, { time }) {
  for (let index = 0; index < count; index++) {
    text.draw(index * 1.37 + time, { y: index * 0.37, prefix: '$', digits: 3, decimals: 1 });
  }
}

class Counter {
  constructor(readonly label) {}

  update() {
    this.label.text += 7;
  }
}

/** Each makes a frame of `count` texts. */
export const textWorkloads = {
  strings: drawing(drawStrings),
  scores: drawing(drawScores),
  async labels(count) {
    const { engine, fonts, frame } = await start();
    for (let index = 0; index < count; index++) {
      const entity = engine.get(World).create();
      entity.position.x = entity.angle = index * 0.37;
      const style = { font: fonts[index % 2], size: 12.5, alpha: 0.7, depth: (index * 0.37) % 1 };
      entity.add(new Counter(entity.add(new Label(index, style))));
    }
    return frame;
  },
};

// The plain way: one `draw` call with an options literal for each label, every frame.
import {
  browserHost,
  contribute,
  createEngine,
  defineModule,
  Device,
  Fonts,
  RenderPasses,
  SpriteBatch,
  Text,
  text as textModule,
  TextureCache,
} from 'mortise';
import { createFont, createLabels, labelCount } from './scene.js';

export async function setUp(canvas) {
  const game = defineModule({
    name: 'labels',
    needs: [textModule],
    bindings: [
      contribute(RenderPasses).toResult(createPass, [SpriteBatch, Text, Fonts, TextureCache]),
    ],
  });
  const engine = await createEngine({
    host: browserHost(canvas, { autoSize: false }),
    modules: [game],
  });
  const { queue } = engine.get(Device).gpu;
  return { frame: () => engine.step(), drain: () => queue.onSubmittedWorkDone() };
}

function createPass(batch, text, fonts, textures) {
  const { image, ...metrics } = createFont();
  const font = fonts.create({ ...metrics, pages: [textures.create(image, { data: true })] });
  const labels = createLabels();
  return {
    draw() {
      labels.advance();
      batch.begin();
      drawLabels(text, font, labels);
      batch.end();
    },
  };
}

function drawLabels(text, font, { x, y, color, textOf }) {
  for (let i = 0; i < labelCount; i++) {
    text.draw(textOf(i), { font, x: x[i], y: y[i], color: color[i] });
  }
}

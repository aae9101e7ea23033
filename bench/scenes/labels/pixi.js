// Pixi's text for words that change: BitmapText on a ready-made font, with one shared style.
import {
  BitmapFont,
  BitmapText,
  BufferImageSource,
  Cache,
  CanvasTextMetrics,
  Container,
  TextStyle,
  Texture,
} from 'pixi.js';
import { createPixi } from '../sprites/pixi-renderer.js';
import { createFont, createLabels, labelCount } from './scene.js';

export async function setUp(canvas) {
  const { renderer, drain } = await createPixi(canvas);
  // Its default, Intl.Segmenter, is far slower, and these labels do not need it.
  CanvasTextMetrics.graphemeSegmenter = (text) => text.split('');
  const style = installFont(createFont());
  const labels = createLabels();
  const stage = new Container();
  for (let i = 0; i < labelCount; i++) {
    stage.addChild(
      new BitmapText({ style, x: labels.x[i], y: labels.y[i], tint: labels.color[i] }),
    );
  }

  return {
    frame() {
      labels.advance();
      for (let i = 0; i < labelCount; i++) stage.children[i].text = labels.textOf(i);
      renderer.render(stage);
    },
    drain,
  };
}

function installFont({ image, size, glyphs, kernings }) {
  const chars = {};
  for (const { code, advance, ...frame } of glyphs) {
    const letter = String.fromCharCode(code);
    chars[letter] = {
      ...frame,
      id: code,
      letter,
      page: 0,
      xOffset: 0,
      yOffset: 0,
      xAdvance: advance,
      kerning: {},
    };
  }
  for (const { first, second, amount } of kernings) {
    chars[String.fromCharCode(second)].kerning[String.fromCharCode(first)] = amount;
  }
  const { width, height, data: resource } = image;
  const source = new BufferImageSource({
    resource,
    width,
    height,
    format: 'rgba8unorm',
    alphaMode: 'premultiplied-alpha',
  });
  // Pixi centres the font's size in its line, where Mortise starts glyphs at the top.
  const data = {
    fontFamily: 'labels',
    fontSize: size,
    lineHeight: size,
    baseLineOffset: 0,
    chars,
    pages: [{ id: 0 }],
  };
  Cache.set('labels-bitmap', new BitmapFont({ data, textures: [new Texture({ source })] }));
  return new TextStyle({ fontFamily: 'labels', fontSize: size, fill: 0xffffff });
}

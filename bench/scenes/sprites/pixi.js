// Pixi's plain way: ordinary sprites in one container, which it draws as one batch.
import { Container, Sprite } from 'pixi.js';
import { createPixi } from './pixi-renderer.js';
import { createSprites, moveSprites, spriteCount } from './scene.js';

export async function setUp(canvas, count = spriteCount) {
  const { renderer, texture, drain } = await createPixi(canvas);
  const sprites = createSprites(count);
  const stage = new Container();
  for (let i = 0; i < count; i++) stage.addChild(new Sprite({ texture, anchor: 0.5 }));

  return {
    frame() {
      moveSprites(sprites);
      place(stage.children, sprites);
      renderer.render(stage);
    },
    drain,
  };
}

function place(children, { x, y, rotation }) {
  for (let i = 0; i < children.length; i++) {
    const child = children[i];
    // Setting x and y apart is slower, and boxes a number for each sprite.
    child.position.set(x[i], y[i]);
    child.rotation = rotation[i];
  }
}

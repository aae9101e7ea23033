// Runs in the browser, and leaves the engine on `window` for tests to drive.
import * as mortise from 'mortise';

const { browserHost, contribute, createEngine, RenderPasses, sprites, Systems } = mortise;

async function start(options = {}) {
  const canvas = document.querySelector('canvas');
  const game = { canvas, draw: () => undefined, update: () => undefined };
  const bindings = [
    contribute(RenderPasses).toValue({ draw: () => game.draw() }),
    contribute(Systems).toValue({ update: () => game.update() }),
  ];
  const engine = await createEngine({
    host: browserHost(canvas, options),
    modules: [{ name: 'game', needs: [sprites, mortise.screenshots], bindings }],
  });
  const [surface, input, batch, textures, device] = [
    'Surface',
    'Input',
    'SpriteBatch',
    'TextureCache',
    'Device',
  ].map((name) => engine.get(mortise[name]));
  const services = { engine, surface, input, batch, textures, device };
  Object.assign(window, services, { game });
}

/** Lets the browser lay out and present, then runs one engine frame. */
async function frame() {
  for (let count = 0; count < 2; count++) await new Promise(requestAnimationFrame);
  window['engine'].step();
}

async function read(texture) {
  const { width, height, data } = await window['surface'].read(texture);
  return { width, height, data: [...data] };
}

Object.assign(window, { mortise, start, frame, read });

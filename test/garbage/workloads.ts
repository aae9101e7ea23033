import {
  Clock,
  contribute,
  createEngine,
  Interpolated,
  interpolation,
  recording,
  RenderPasses,
  Sprite,
  SpriteBatch,
  sprites,
  RenderTargets,
  renderTargets,
  TextureCache,
  World,
} from 'mortise';
import { testHost } from 'mortise/testing';
import { atlasWorkloads } from './atlas-workloads.js';
import { audioWorkloads } from './audio-workloads.js';
import { detailWorkloads } from './detail-workloads.js';
import { meshWorkloads } from './mesh-workloads.js';
import { particleWorkloads } from './particle-workloads.js';
import { radianceWorkloads } from './radiance-workloads.js';
import { shapeWorkloads } from './shape-workloads.js';
import { streamWorkloads } from './stream-workloads.js';
import { textWorkloads } from './text-workloads.js';
import { tileWorkloads } from './tile-workloads.js';
import { worldWorkloads } from './world-workloads.js';

const blank = (side) => ({ width: side, height: side, data: new Uint8Array(side * side * 4) });

async function start(draw = () => undefined) {
  const game = {
    name: 'game',
    needs: [sprites, interpolation, renderTargets],
    bindings: [contribute(RenderPasses).toValue({ draw })],
  };
  const engine = await createEngine({ host: testHost(), modules: [game] });
  // The centre of a texture of odd size is a fraction.
  const textures = [16, 15].map((side) => engine.get(TextureCache).create(blank(side)));
  drawOtherShapes(engine, textures[0]);
  return { engine, textures, frame: () => engine.step() };
}

/** A real game passes many shapes of options, which leaves V8 unable to expect any one of them. */
function drawOtherShapes(engine, texture) {
  const batch = engine.get(SpriteBatch);
  const names = ['x', 'y', 'rotation', 'scale', 'tint', 'alpha', 'width', 'depth'];
  batch.begin({ target: engine.get(RenderTargets).create() });
  for (let count = 0; count < 800; count++) batch.draw(texture, { [names[count % 8]]: 0.5 });
  batch.end();
}

function drawing(sort, drawOne) {
  return async (count) => {
    const { engine, textures, frame } = await start(() => {
      batch.begin({ sort });
      drawOne(batch, textures, count);
      batch.end();
    });
    const batch = engine.get(SpriteBatch);
    return frame;
  };
}

const cells = [0, 4, 8].map((x) => ({ x, y: 0, width: 4, height: 4 }));

function drawLiterals(batch, textures, count) {
  for (let index = 0; index < count; index++) {
    const x = index * 0.37;
    batch.draw(textures[index % 2], {
      x,
      rotation: x,
      depth: x % 1,
      alpha: x % 1,
      originX: 1.5,
      source: cells[index % 3],
    });
  }
}

class Drift {
  constructor(
    readonly clock,
    readonly entity,
  ) {}

  update() {
    const { position } = this.entity;
    position.x += 3.3 * this.clock.delta;
    position.y -= 1.1 * this.clock.delta;
    this.entity.scale.x = 1 + this.clock.delta;
    this.entity.angle += this.clock.delta;
  }
}

/** Each makes a frame of `count` objects. */
export const workloads = {
  ...meshWorkloads,
  ...detailWorkloads,
  ...particleWorkloads,
  ...shapeWorkloads,
  ...streamWorkloads,
  ...radianceWorkloads,
  ...textWorkloads,
  ...atlasWorkloads,
  ...tileWorkloads,
  ...audioWorkloads,
  ...worldWorkloads,
  async wasteful(count) {
    const kept = [];
    return () => {
      for (let index = 0; index < count; index++) kept[index % 8] = { index };
    };
  },
  draws: drawing('deferred', drawLiterals),
  sortedDraws: drawing('backToFront', drawLiterals),
  async recordedEntities(count) {
    const engine = await createEngine({ host: testHost(), modules: [recording] });
    for (let index = 0; index < count; index++) {
      const entity = engine.get(World).create();
      entity.add(new Drift(engine.get(Clock), entity));
    }
    return () => engine.step();
  },
  async entities(count) {
    const { engine, textures, frame } = await start();
    for (let index = 0; index < count; index++) {
      const entity = engine.get(World).create();
      entity.add(new Sprite(textures[index % 2], { alpha: 0.7, depth: (index * 0.37) % 1 }));
      entity.add(new Interpolated());
      entity.add(new Drift(engine.get(Clock), entity));
    }
    return frame;
  },
};

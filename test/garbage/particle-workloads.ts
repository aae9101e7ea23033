import {
  createEngine,
  ParticleEmitter,
  Particles,
  particles2D,
  Sprite,
  TextureCache,
  World,
} from 'mortise';
import { testHost } from 'mortise/testing';

const kind = {
  capacity: 100_000,
  rate: 77.7,
  bursts: [{ count: 2, every: 0.03 }],
  inheritVelocity: 0.3,
  depth: 0.5,
};

async function start() {
  const engine = await createEngine({ host: testHost(), modules: [particles2D] });
  return { engine, world: engine.get(World), particles: engine.get(Particles) };
}

/** Each makes a frame of `count` things. */
export const particleWorkloads = {
  async emitters(count: number) {
    const { engine, world } = await start();
    const parent = world.create();
    for (let made = 0; made < count; made++) {
      const entity = world.create();
      entity.parent = parent;
      entity.position.x = made * 0.37;
      entity.add(new ParticleEmitter(kind));
    }
    return () => {
      parent.angle += 0.01;
      engine.step();
    };
  },
  async bursts(count: number) {
    const { engine, particles } = await start();
    const position = { x: 0.5, y: 0.5 };
    const options = { position, direction: [0.3, 0.7], scale: 1.5, tint: 0xff8040 };
    return () => {
      for (let made = 0; made < count; made++) {
        position.x = made * 0.37;
        particles.burst(kind, 3, options);
      }
      engine.step();
    };
  },
  async spritesAmongParticles(count: number) {
    const { engine, world } = await start();
    const texture = engine
      .get(TextureCache)
      .create({ width: 2, height: 2, data: new Uint8Array(16) });
    world.create().add(new ParticleEmitter(kind));
    for (let made = 0; made < count; made++) {
      const entity = world.create();
      entity.position.x = made * 0.37;
      entity.add(new Sprite(texture, { alpha: 0.7, depth: (made * 0.37) % 1 }));
    }
    return () => engine.step();
  },
};

import {
  bind,
  browserHost,
  Clock,
  createEngine,
  defineModule,
  Device,
  Sprite,
  sprites,
  TextureCache,
  token,
  World,
} from 'mortise';

const Art = token('Art');
const Sparks = token('Sparks');
const pixel = { width: 1, height: 1, data: new Uint8Array(4) };

/** Lives for one update, so that each frame makes, starts, updates and destroys all of them. */
class Spark {
  constructor(clock, texture, entity, speed) {
    this.clock = clock;
    this.entity = entity;
    this.speed = speed;
    entity.add(new Sprite(texture));
  }

  update() {
    this.entity.position.x += this.speed * this.clock.delta;
    this.entity.destroy();
  }
}

const game = defineModule({
  name: 'sparks',
  needs: [sprites],
  bindings: [
    bind(Art).toResult((textures) => textures.create(pixel), [TextureCache]),
    bind(Sparks).toEntityFactory(Spark, [Clock, Art]),
  ],
});

export async function setUp(canvas, count) {
  const engine = await createEngine({
    host: browserHost(canvas, { autoSize: false }),
    modules: [game],
  });
  const [sparks, world, { gpu }] = [engine.get(Sparks), engine.get(World), engine.get(Device)];
  return {
    frame() {
      for (let i = 0; i < count; i++) sparks.create(i);
      const spawned = world.size;
      engine.step();
      if (spawned !== count || world.size !== 0) {
        throw new Error('The sparks did not all live and die.');
      }
    },
    drain: () => gpu.queue.onSubmittedWorkDone(),
  };
}

import {
  browserHost,
  Camera,
  createEngine,
  Device,
  ParticleEmitter,
  particles,
  Particles,
  World,
} from 'mortise';

/** Counts the buffers that are mapped from now on, in either way. */
function watchMapping() {
  const watch = { mapped: 0 };
  const { mapAsync, getMappedRange } = GPUBuffer.prototype;
  for (const method of [mapAsync, getMappedRange]) {
    GPUBuffer.prototype[method.name] = function (...given) {
      watch.mapped++;
      return method.apply(this, given);
    };
  }
  return watch;
}

const watch = watchMapping();

export async function startSwarm(canvas, count) {
  // None dies, so the count holds through the frames whose commands the harness drops. The pool
  // stays full, and the emitter's births are worked out and then find no room.
  const swarm = {
    capacity: count,
    bursts: [{ count }],
    rate: 60,
    life: 1e6,
    shape: { type: 'sphere', radius: 1 },
    speed: [0, 0.5],
    drag: 0.5,
    attractors: [{ position: [0, 0, 0], strength: 0.5 }],
    vortices: [{ position: [0, 0, 0], strength: 0.3 }],
    size: 0.03,
    color: [0xff8040, 0x4080ff],
  };
  const engine = await createEngine({
    host: browserHost(canvas, { autoSize: false, seed: 1 }),
    modules: [particles],
  });
  const [world, { gpu }] = [engine.get(World), engine.get(Device)];
  const eye = world.create('eye');
  eye.add(new Camera());
  eye.position.z = 2.4;
  world.create('swarm').add(new ParticleEmitter(swarm));

  engine.step(2);
  const { alive } = await engine.get(Particles).pool(swarm).count();
  if (alive !== count) throw new Error(`${alive} particles are alive, not ${count}.`);
  if (watch.mapped === 0) throw new Error('Counting mapped a buffer, and that went unseen.');
  watch.mapped = 0;

  return {
    frame: () => engine.step(),
    async drain() {
      await gpu.queue.onSubmittedWorkDone();
      if (watch.mapped > 0) throw new Error('A frame mapped a buffer.');
    },
  };
}

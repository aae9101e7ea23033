import {
  Animator,
  BasicEffect,
  Camera,
  Clock,
  createEngine,
  DirectionalLight,
  Mesh,
  meshes,
  MeshInstance,
  models,
  Models,
  PbrEffect,
  PointLight,
  ShaderMaterial,
  SpotLight,
  World,
} from 'mortise';
import { createBox } from 'mortise/geometry';
import { testHost } from 'mortise/testing';
import { wgslEffect } from 'mortise/wgsl';
import { model as character } from '../../bench/scenes/crowd/model.js';

const AXIS = { x: 1, y: 2, z: 3 };

class Tumble {
  constructor(
    readonly clock,
    readonly entity,
  ) {}

  update() {
    this.entity.position.x += 0.01 * this.clock.delta;
    this.entity.rotation.setAxisAngle(AXIS, this.clock.time);
  }
}

/** A lit scene with shadows, and `count` tumbling entities that each get what `make` gives. */
const tumbling = (make) => async (count) => {
  const engine = await createEngine({ host: testHost(), modules: [meshes] });
  const world = engine.get(World);
  const add = (component, z) => {
    const entity = world.create();
    entity.add(component);
    entity.position.z = z;
    return entity;
  };
  add(new Camera(), 0);
  add(new DirectionalLight({ castsShadows: true }), 0);
  add(new MeshInstance(box, paints[0]), -3);
  for (let index = 0; index < count; index++) {
    const entity = add(make(index), -3 - index / count);
    entity.add(new Tumble(engine.get(Clock), entity));
  }
  return () => engine.step();
};

const box = new Mesh(createBox());
const paints = [new PbrEffect(), new BasicEffect(), new BasicEffect({ alpha: 0.5 })];

const wavy = wgslEffect({
  name: 'wavy',
  wgsl: `struct Wave { phase: f32, count: u32, tint: vec3f, turn: mat3x3f }
    var<uniform> wave: Wave;
    @fragment fn main() -> @location(0) vec4f { return vec4f(wave.turn * wave.tint, wave.phase); }`,
});

const events = [{ name: 'step', time: 0.5 }];

/** A character for every 5 objects, since each has 24 bones. */
const crowd = (direct) => async (count) => {
  const engine = await createEngine({ host: testHost(), modules: [models] });
  const world = engine.get(World);
  const prefab = await engine
    .get(Models)
    .create(character, { effectFactory: { create: () => paints[1] } });
  world.create().add(new Camera({ projection: 'orthographic', height: 1000, near: -500 }));
  for (let index = 0; index < count / 5; index++) direct(prefab.spawn(world).get(Animator), index);
  return () => engine.step();
};

export const meshWorkloads = {
  // One blended batch, since the mock keeps a record of each draw.
  meshes: tumbling((index) => new MeshInstance(box, paints[index % 3])),
  lights: tumbling((index) => (index % 2 ? new PointLight({ range: 1.5 }) : new SpotLight())),
  // Unseen, for the same reason: this is what a batch costs before it is drawn.
  materials: tumbling(() => new MeshInstance(box, new BasicEffect({ alpha: 0.7 }), { layers: 0 })),
  crowd: crowd((animator, index) => animator.play(index % 3, { time: index / 7, events })),
  blendedCrowd: crowd((animator, index) => {
    animator.blend(0, { weight: 0.3, time: index / 7 });
    animator.blend(1, { weight: 0.6, loop: 'pingPong' });
    animator.addLayer({ additive: true, mask: animator.mask(animator.nodes[3]) }).play(2);
    animator.rootMotion = { node: animator.nodes[0] };
  }),
  async parameters(count) {
    const [material, stock] = [new ShaderMaterial(wavy), new PbrEffect()];
    const [tint, turn] = [[0.1, 0.2, 0.3], new Float32Array(12).fill(0.5)];
    return () => {
      for (let index = 0; index < count; index++) {
        material.set('phase', index * 0.37).set('count', index);
        material.set('tint', tint).set('turn', turn);
        stock.roughness = index / count;
      }
    };
  },
};

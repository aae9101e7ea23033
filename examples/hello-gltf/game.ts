import { bind, Camera, Clock, defineModule, Models, Surface } from 'mortise';
import { token, withServices, World } from 'mortise';
import type { Entity, EntityFactory, Prefab, Script } from 'mortise';
import { gltf } from 'mortise/gltf';

const SPIN_AXIS = { x: 0.3, y: 1, z: 0 };

class Spinner implements Script {
  constructor(
    private readonly clock: Clock,
    world: World,
    model: Prefab,
    private readonly entity: Entity,
  ) {
    model.spawn(world, entity);
  }

  update(): void {
    this.entity.rotation.setAxisAngle(SPIN_AXIS, this.clock.time);
  }
}

const Rocket = token<Prefab>('Rocket');
const Spinners = token<EntityFactory>('Spinners');

// It needs no lights: until a scene sets its `Environment`, a built-in studio lights it.
const start = withServices([World, Surface, Spinners], (world, surface, spinners) => {
  surface.background = { color: 0x141a36 };
  surface.samples = 4;
  const eye = world.create('eye');
  eye.add(new Camera({ fovY: 0.6 }));
  eye.position.set(0, -0.1, 5.2);
  spinners.create();
});

export const game = defineModule({
  name: 'hello-gltf',
  needs: [gltf],
  bindings: [
    bind(Rocket).toAsyncResult((models) => models.load('art/rocket.glb'), [Models]),
    bind(Spinners).toEntityFactory(Spinner, [Clock, World, Rocket]),
  ],
  scenes: [{ name: 'main', start }],
});

import {
  aimAt,
  BasicEffect,
  browserHost,
  Camera,
  contribute,
  createEngine,
  defineModule,
  Device,
  Mesh,
  meshes,
  MeshInstance,
  Systems,
  World,
} from 'mortise';
import { ambient, camera as usualView, colours, light } from './look.js';

/** A game with a camera, and one system that calls `update`. */
export async function createMortiseStage(
  canvas,
  shapes,
  update,
  view = usualView,
  needs = [meshes],
) {
  const game = defineModule({
    name: 'objects',
    needs,
    bindings: [contribute(Systems).toValue({ update })],
  });
  const engine = await createEngine({
    host: browserHost(canvas, { autoSize: false }),
    modules: [game],
  });
  const world = engine.get(World);
  const camera = world.create();
  camera.add(new Camera({ fovY: view.fovY, near: view.near, far: view.far }));
  camera.position.set(...view.position);
  aimAt(camera, view.target);

  const geometries = shapes.map((shape) => new Mesh(shape));
  const materials = colours.map(createMaterial);
  const { queue } = engine.get(Device).gpu;
  return {
    engine,
    materials,
    camera,
    /** An ordinary entity for object `i`. */
    addObject({ shape, material }, i) {
      const entity = world.create();
      entity.add(new MeshInstance(geometries[shape[i]], materials[material[i]]));
      return entity;
    },
    frame: () => engine.step(),
    drain: () => queue.onSubmittedWorkDone(),
  };
}

export function placeEntities(entities, { position, rotation }) {
  for (let i = 0; i < entities.length; i++) {
    const entity = entities[i];
    entity.position.set(position[3 * i], position[3 * i + 1], position[3 * i + 2]);
    entity.rotation.set(
      rotation[4 * i],
      rotation[4 * i + 1],
      rotation[4 * i + 2],
      rotation[4 * i + 3],
    );
  }
}

function createMaterial(diffuseColor) {
  const material = new BasicEffect({
    diffuseColor,
    ambientLightColor: ambient,
    lightingEnabled: true,
    perPixelLighting: true,
  });
  material.lights[0].direction = light.direction;
  material.lights[0].diffuseColor = light.colour;
  return material;
}

import {
  aimAt,
  bind,
  Camera,
  cameraControls,
  Clock,
  defineModule,
  DirectionalLight,
  Environment,
  fxaa,
  Mesh,
  MeshInstance,
  Models,
  OrbitController,
  PbrEffect,
  Random,
  random,
  ShadowSettings,
  Surface,
  token,
  withServices,
  World,
} from 'mortise';
import type { EntityFactory, Prefab } from 'mortise';
import { createCylinder } from 'mortise/geometry';
import { gltf } from 'mortise/gltf';
import { Parader, type Place } from './parader.js';
import { places } from './rings.js';

const FoxModel = token<Prefab>('FoxModel');
const Paraders = token<EntityFactory<[place: Place]>>('Paraders');

function setStage(world: World): void {
  const snow = world.create('snow');
  const disc = new Mesh(createCylinder({ radius: 13, height: 1, segments: 96 }));
  const matte = new PbrEffect({ metallic: 0, roughness: 1 });
  snow.add(new MeshInstance(disc, matte, { tint: 0xd4e0ff, castsShadows: false }));
  snow.position.y = -0.5;

  const sun = world.create('sun');
  sun.add(new DirectionalLight({ intensity: 2.4, castsShadows: true }));
  aimAt(sun, [1.2, -1.2, -0.7]);

  const eye = world.create('eye');
  eye.add(new Camera({ fovY: 0.7 }));
  eye.add(
    new OrbitController({
      target: [0, 0, 3],
      distance: 13,
      pitch: 0.42,
      minPitch: 0.1,
      minDistance: 3,
      maxDistance: 24,
    }),
  );
}

const start = withServices(
  [World, Paraders, Environment, ShadowSettings],
  (world, paraders, environment, shadows) => {
    environment.intensity = 0.45;
    // Each cascade draws the crowd again.
    shadows.cascades = 1;
    shadows.distance = 30;
    setStage(world);
    for (const place of places) paraders.create(place);
  },
);

export const game = defineModule({
  name: 'crowd',
  needs: [gltf, cameraControls, fxaa, random],
  bindings: [
    bind(FoxModel).toAsyncResult((models) => models.load('art/fox.glb'), [Models]),
    bind(Paraders).toEntityFactory(Parader, [World, FoxModel, Random]),
  ],
  start: withServices([Clock, Surface], (clock, surface) => {
    // With fixed steps, a slow frame would be followed by several updates, and be slower still.
    clock.mode = 'variable';
    surface.background = { color: 0x1a2450 };
  }),
  scenes: [{ name: 'parade', start }],
});

import {
  aimAt,
  bind,
  cameraControls,
  Clock,
  defineModule,
  DirectionalLight,
  Environment,
  linearRgb,
  Mesh,
  meshes,
  MeshInstance,
  PbrEffect,
  ShadowSettings,
  Surface,
  token,
  withServices,
  World,
} from 'mortise';
import type { EntityFactory } from 'mortise';
import { createCylinder } from 'mortise/geometry';
import { Eye } from './eye.js';
import { Piece, type Design } from './piece.js';
import { Settings } from './settings.js';
import { createKnot, createLotus, createPearl, createVase } from './shapes.js';

const Eyes = token<EntityFactory>('Eyes');
const Pieces = token<EntityFactory<[design: Design]>>('Pieces');

function setTable(world: World, environment: Environment, shadows: ShadowSettings): void {
  const top = new Mesh(createCylinder({ radius: 3.1, height: 0.2, segments: 96 }));
  const slate = new PbrEffect({ baseColor: linearRgb(0x39405e), roughness: 0.8 });
  const table = world.create('table');
  table.add(new MeshInstance(top, slate, { castsShadows: false }));
  table.position.set(0, -0.1, 0);

  const sun = world.create('sun');
  sun.add(new DirectionalLight({ color: linearRgb(0xfff0dc), intensity: 2.4, castsShadows: true }));
  aimAt(sun, [1.2, -2, -1]);
  environment.intensity = 0.7;
  Object.assign(shadows, { cascades: 1, size: 1024, distance: 16 });
}

const start = withServices(
  [World, Environment, ShadowSettings, Eyes, Pieces],
  (world, environment, shadows, eyes, pieces) => {
    setTable(world, environment, shadows);
    eyes.create();
    const glaze = new PbrEffect({ roughness: 0.18 });
    const gold = new PbrEffect({ metallic: 1, roughness: 0.28 });
    const silk = new PbrEffect({ roughness: 0.5, doubleSided: true });
    pieces
      .create({ patches: createVase(), material: glaze, fineness: 22 })
      .position.set(0, 0, -0.4);
    pieces
      .create({ patches: createKnot(), material: gold, fineness: 15 })
      .position.set(1.75, 0, 0.2);
    pieces
      .create({ patches: createLotus(), material: silk, fineness: 40 })
      .position.set(-1.5, 0, 0.6);
    pieces
      .create({ patches: createPearl(), material: glaze, fineness: 15 })
      .position.set(0.5, 0, 1.1);
  },
);

export const game = defineModule({
  name: 'patches',
  needs: [meshes, cameraControls],
  bindings: [
    bind(Settings).toClass(Settings),
    bind(Eyes).toEntityFactory(Eye, [Clock, Surface, Settings]),
    bind(Pieces).toEntityFactory(Piece, [World, Settings]),
  ],
  start: withServices([Clock, Surface], (clock, surface) => {
    clock.mode = 'variable';
    surface.background = { color: 0x10142a };
    surface.samples = 4;
  }),
  scenes: [{ name: 'table', start }],
});

import {
  BasicEffect,
  bind,
  Camera,
  cameraControls,
  Clock,
  contribute,
  defineModule,
  detailOf,
  DetailSettings,
  LevelOfDetail,
  levelOfDetail,
  Mesh,
  MeshInstance,
  OrbitController,
  Surface,
  Systems,
  withServices,
  World,
} from 'mortise';
import { createPlane } from 'mortise/geometry';
import { Painter } from './painter.js';
import { createPawn } from './pawn.js';

export const ROWS = 30;
const SPACING = 2;

const start = withServices([World, Clock, DetailSettings], (world, clock, settings) => {
  settings.tolerance = 2;
  const pawn = new Mesh(createPawn(), { label: 'pawn' });
  const glaze = new BasicEffect({ specularColor: [0.3, 0.3, 0.3] }).enableDefaultLighting();
  const along = (row: number): number => (row - (ROWS - 1) / 2) * SPACING;
  for (let index = 0; index < ROWS * ROWS; index++) {
    const entity = world.create('pawn');
    entity.position.set(along(index % ROWS), 0, along(Math.floor(index / ROWS)));
    entity.add(new MeshInstance(pawn, glaze));
    entity.add(new LevelOfDetail(detailOf(pawn)));
  }

  const board = new Mesh(createPlane({ width: ROWS * SPACING, depth: ROWS * SPACING }));
  world.create('board').add(new MeshInstance(board, new BasicEffect(), { tint: 0x232c50 }));

  const eye = world.create('eye');
  eye.add(new Camera({ fovY: 0.8 }));
  const orbit = eye.add(
    new OrbitController({
      distance: 9,
      yaw: 0.5,
      pitch: 0.32,
      minPitch: 0.1,
      minDistance: 2,
      maxDistance: 120,
    }),
  );
  // A slow round of the board, so that levels keep changing.
  eye.add({
    update() {
      orbit.target[0] = 8 * Math.cos(clock.time * 0.1);
      orbit.target[2] = 8 + 8 * Math.sin(clock.time * 0.1);
    },
  });
});

export const game = defineModule({
  name: 'detail-field',
  needs: [levelOfDetail, cameraControls],
  bindings: [
    bind(Painter).toClass(Painter, [World]).perScene(),
    contribute(Systems).toAlias(Painter).perScene(),
  ],
  start: withServices([Clock, Surface], (clock, surface) => {
    // With fixed steps, a slow frame would be followed by several updates, and be slower still.
    clock.mode = 'variable';
    surface.background = { color: 0x10162c };
  }),
  scenes: [{ name: 'board', start }],
});

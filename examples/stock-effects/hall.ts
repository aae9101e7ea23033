import { BasicEffect, DualTextureEffect, Mesh, MeshInstance, rgb } from 'mortise';
import type { Texture, World, Xyz } from 'mortise';
import { createCylinder, createPlane } from 'mortise/geometry';
import type { Art } from './art.js';
import type { Exhibits } from './exhibit.js';
import { lightMapped } from './light-mapped.js';
import { createSamples } from './samples.js';

const IN_BACK_ROW = 4;
const SPACING = 2.5;

/** Lays the floor, and stands each sample on a plinth, with columns behind for the fog to hide. */
export function buildHall(world: World, exhibits: Exhibits, art: Art, panorama: Texture): void {
  const paving = new DualTextureEffect({
    texture: art.tiles,
    textureSampler: 'anisotropicWrap',
    texture2: art.poolOfLight,
  });
  const floor = lightMapped(
    createPlane({ width: 80, depth: 80, widthSegments: 20, depthSegments: 20 }),
    32,
  );
  world.create('floor').add(new MeshInstance(floor, paving));

  const drum = new Mesh(createCylinder({ radius: 0.6 }));
  const stone = new BasicEffect({ diffuseColor: rgb(0x4c5578) })
    .enableDefaultLighting()
    .disableSpecular();
  const raise = ({ x, y, z }: Xyz): void => {
    const column = world.create('column');
    column.add(new MeshInstance(drum, stone));
    column.position.set(x, y / 2, z);
    column.scale.y = y;
  };

  createSamples(art, panorama).forEach((sample, index) => {
    const top =
      index < IN_BACK_ROW
        ? { x: (index - 1.5) * SPACING, y: 1.9, z: -1.2 }
        : { x: (index - IN_BACK_ROW - 1) * SPACING, y: 0.3, z: 1.4 };
    raise(top);
    exhibits.create(sample, top);
  });
  for (let z = -5; z > -32; z -= 5) for (const x of [-7.5, 7.5]) raise({ x, y: 14, z });
}

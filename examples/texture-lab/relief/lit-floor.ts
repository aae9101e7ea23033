import { aimAt, BasicEffect, Camera, Mesh, MeshInstance, NormalMapEffect, rgb } from 'mortise';
import type { Clock, Entity, System, World } from 'mortise';
import { createPlane, createSphere } from 'mortise/geometry';
import type { Panel } from '../bench.js';
import type { ReliefMaps } from './relief-maps.js';

const SIDE = 12;
const TILES = 6;

/** A flat floor that wears the maps, under a light that circles. A ball shows where that is. */
export class LitFloor implements Panel, System {
  readonly title = 'On a flat floor';
  readonly camera = new Camera({ fovY: 0.6 });
  private readonly paving: NormalMapEffect;
  private readonly sun: Entity;

  constructor(
    private readonly clock: Clock,
    world: World,
    maps: ReliefMaps,
  ) {
    this.paving = new NormalMapEffect({
      texture: maps.colors,
      normalMap: maps.normals,
      ambientLightColor: rgb(0x1e2440),
      specularPower: 40,
      fogEnabled: true,
      fogColor: rgb(0x070914),
      fogStart: 3.4,
      fogEnd: 5.9,
    });
    const [light] = this.paving.lights;
    light.diffuseColor = [1.55, 1.4, 1.2];
    light.specularColor = [0.7, 0.65, 0.55];

    const plane = createPlane({ width: SIDE, depth: SIDE });
    const uv0 = plane.attributes.uv0?.map((value) => value * TILES);
    const floor = new Mesh({ ...plane, attributes: { ...plane.attributes, uv0 } });
    world.create('floor').add(new MeshInstance(floor, this.paving));

    const glow = new BasicEffect({ diffuseColor: rgb(0xfff4dc) });
    this.sun = world.create('sun');
    this.sun.add(new MeshInstance(new Mesh(createSphere({ radius: 0.035 })), glow));

    const eye = world.create('eye');
    eye.add(this.camera);
    eye.position.set(0, 3, 2);
    aimAt(eye, [0, 0, 0]);
  }

  update(): void {
    const angle = this.clock.time * 0.7;
    const [x, y, z] = [0.77 * Math.cos(angle), 0.64, -0.77 * Math.sin(angle)];
    this.paving.lights[0].direction = [-x, -y, -z];
    this.sun.position.set(x, 0.15, z);
  }
}

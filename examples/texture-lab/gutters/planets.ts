import { BasicEffect, Camera, Mesh, MeshInstance } from 'mortise';
import type { Clock, Entity, Surface, System, World } from 'mortise';
import { PANEL_COLOR } from '../backdrop.js';
import type { Settings } from '../settings.js';
import type { PlanetMaps } from './planet-maps.js';

const AXIS = { x: 0.35, y: 1, z: 0.2 };
/** A little more than the planet, whose radius is 1. */
const IN_VIEW = 2.25;
const SAMPLERS = [0, 1, 2, 3].map((level): GPUSamplerDescriptor => ({
  minFilter: 'linear',
  magFilter: 'linear',
  lodMinClamp: level,
  lodMaxClamp: level,
}));

/** A planet that only its own camera sees. */
class Planet {
  readonly camera: Camera;
  readonly entity: Entity;
  readonly material = new BasicEffect({ ambientLightColor: [0.4, 0.42, 0.5] });

  constructor(world: World, mesh: Mesh, layers: number) {
    this.material.lightingEnabled = true;
    this.material.disableSpecular();
    const [sun] = this.material.lights;
    sun.enabled = true;
    sun.direction = [0.5, -0.45, -0.74];
    sun.diffuseColor = [0.72, 0.68, 0.6];
    this.entity = world.create('planet');
    this.entity.add(new MeshInstance(mesh, this.material)).layers = layers;

    const background = { color: PANEL_COLOR };
    this.camera = new Camera({ projection: 'orthographic', layers, background });
    const eye = world.create('eye');
    eye.add(this.camera);
    eye.position.z = 3;
  }
}

/** Two planets that turn together, and differ only in their textures. */
export class Planets implements System {
  /** After `PlanetMaps`, which may have replaced a texture. */
  readonly order = 1;
  readonly bare: Planet;
  readonly padded: Planet;

  constructor(
    private readonly clock: Clock,
    private readonly maps: PlanetMaps,
    private readonly settings: Settings,
    private readonly surface: Surface,
    world: World,
  ) {
    const mesh = new Mesh(maps.globe);
    this.bare = new Planet(world, mesh, 0b01);
    this.padded = new Planet(world, mesh, 0b10);
  }

  beforeDraw(): void {
    this.bare.material.texture = this.maps.bare;
    this.padded.material.texture = this.maps.padded;
    for (const { entity, material, camera } of [this.bare, this.padded]) {
      entity.rotation.setAxisAngle(AXIS, 0.7 + this.clock.time * 0.2);
      material.textureSampler = SAMPLERS[this.settings.seamView.level];
      const aspect = (this.surface.aspect * camera.viewport.width) / camera.viewport.height;
      camera.height = IN_VIEW / Math.min(aspect, 1);
    }
  }
}

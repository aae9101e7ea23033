import { Animator, linearRgb, Mesh, MeshInstance, ModelNodes, PbrEffect } from 'mortise';
import type { Entity, System, World } from 'mortise';
import { createCylinder } from 'mortise/geometry';
import type { Fox } from './fox.js';

const MOST_PRINTS = 24;

/** Marks the snow at each of the animator's events. */
export class Footprints implements System {
  /** After the animators, so that the feet are where this update has put them. */
  readonly order = 1;
  steps = 0;
  private readonly prints: Entity[] = [];
  private readonly mesh = new Mesh(createCylinder({ radius: 0.055, height: 0.004, segments: 16 }));
  private readonly material = new PbrEffect({ baseColor: linearRgb(0x8fa2d4), metallic: 0 });
  private readonly footMatrix = new Float32Array(16);

  constructor(
    private readonly world: World,
    private readonly fox: Fox,
  ) {}

  update(): void {
    const { entity } = this.fox;
    for (const bone of entity.get(Animator).events) {
      entity.get(ModelNodes).named(bone).getWorldMatrix(this.footMatrix);
      const print = (this.prints[this.steps++ % MOST_PRINTS] ??= this.createPrint());
      print.position.set(this.footMatrix[12], 0, this.footMatrix[14]);
      print.rotation.copy(entity.rotation);
    }
  }

  private createPrint(): Entity {
    const print = this.world.create('footprint');
    print.add(new MeshInstance(this.mesh, this.material, { castsShadows: false }));
    print.scale.z = 1.6;
    return print;
  }
}

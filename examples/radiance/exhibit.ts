import { MeshInstance, RadianceEffect } from 'mortise';
import type { Clock, Environment, System, World } from 'mortise';
import type { CompressedTransfer } from 'mortise/radiance';
import type { Settings } from './settings.js';
import type { StillLife } from './still-life.js';

/** Shows the still life as the settings say, and turns the sky. */
export class Exhibit implements System {
  private readonly materials: RadianceEffect[];

  constructor(
    world: World,
    private readonly stillLife: StillLife,
    private readonly settings: Settings,
    private readonly environment: Environment,
    private readonly clock: Clock,
  ) {
    this.materials = stillLife.pieces.map(({ mesh, albedo, position }, index) => {
      const transfer = this.transfers[index];
      const material = new RadianceEffect({
        transfer,
        baseColor: albedo,
        clustersPerSupercluster: 6,
      });
      const entity = world.create();
      entity.add(new MeshInstance(mesh, material));
      entity.position.copy(position);
      return material;
    });
  }

  update(): void {
    const { settings, materials, transfers } = this;
    if (settings.turning) this.environment.rotation += this.clock.delta * 0.5;
    for (let index = 0; index < materials.length; index++) {
      materials[index].transfer = transfers[index];
      materials[index].view = settings.view;
      materials[index].drawing = settings.drawing;
    }
  }

  private get transfers(): CompressedTransfer[] {
    const { baked } = this.stillLife;
    return baked[this.settings.light] ?? baked.unshadowed ?? [];
  }
}

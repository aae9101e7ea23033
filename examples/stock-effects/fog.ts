import { hasFog, MeshInstance, rgb } from 'mortise';
import type { Surface, World } from 'mortise';

const CLEAR_NIGHT = 0x0c0f1e;
const MIST = 0x8c9cc0;

/** Switches fog on for every material in the scene that has it, whatever its class. */
export class Fog {
  private on = false;

  constructor(
    private readonly world: World,
    private readonly surface: Surface,
  ) {
    surface.background = { color: CLEAR_NIGHT };
  }

  get enabled(): boolean {
    return this.on;
  }

  set enabled(enabled: boolean) {
    this.on = enabled;
    this.surface.background = { color: enabled ? MIST : CLEAR_NIGHT };
    this.world.query(MeshInstance).forEach((_, { material }) => {
      if (!hasFog(material)) return;
      material.fogEnabled = enabled;
      material.fogColor = rgb(MIST);
      material.fogStart = 8;
      material.fogEnd = 26;
    });
  }
}

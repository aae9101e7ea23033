import type { Device } from '../../interfaces/device.js';
import type { Environment } from '../../interfaces/environment.js';
import type { Frame } from '../../interfaces/frame.js';
import type { EnvironmentFilter } from '../environment/environment-filter.js';
import type { VisibleLights } from '../lighting/visible-lights.js';
import type { PainterSource } from '../meshes/mesh-painter.js';
import type { RadiancePainter } from './radiance-painter.js';
import type { Relighter } from './relighter.js';

/** Holds the engine's `Relighter`. A game that loads models carries only this, until one is baked. */
export class Relighting {
  relighter: Relighter | undefined;

  constructor(
    private readonly device: Device,
    private readonly frame: Frame,
    private readonly filter: EnvironmentFilter,
  ) {}

  start(Kind: typeof Relighter): this {
    this.relighter ??= new Kind(this.device, this.frame, this.filter);
    return this;
  }

  async load(): Promise<void> {
    if (!this.relighter) this.start((await import('./relit-drawing.js')).Relighter);
  }
}

/** A scene's painter, from the moment that there can be one. */
export class SceneRelighting implements PainterSource {
  readonly module = 'radianceTransfer';
  #painter: RadiancePainter | undefined;

  constructor(
    private readonly relighting: Relighting,
    private readonly environment: Environment,
    private readonly lights: VisibleLights,
  ) {}

  get painter(): RadiancePainter | undefined {
    return (this.#painter ??= this.relighting.relighter?.painterFor(this.environment, this.lights));
  }

  dispose(): void {
    this.#painter?.dispose();
  }
}

import type { Device } from '../../interfaces/device.js';
import type { Environment } from '../../interfaces/environment.js';
import type { Frame } from '../../interfaces/frame.js';
import type { EnvironmentFilter } from '../environment/environment-filter.js';
import type { VisibleLights } from '../lighting/visible-lights.js';
import { ComputeEffect, DYNAMIC_UNIFORM, READ_ONLY, WRITABLE } from '../streams/compute-effect.js';
import { ClusterConstants } from './cluster-constants.js';
import { constantsWgsl } from './constants.wgsl.js';
import { projectionWgsl } from './projection.wgsl.js';
import { RadiancePainter } from './radiance-painter.js';
import { SceneLight } from './scene-light.js';

/** The compute shaders that all of an engine's scenes relight with. */
export class Relighter {
  readonly #projection: ComputeEffect;
  readonly #constants: ComputeEffect;

  constructor(
    private readonly device: Device,
    private readonly frame: Frame,
    private readonly filter: EnvironmentFilter,
  ) {
    this.#projection = new ComputeEffect(device, {
      name: 'sky projection',
      wgsl: projectionWgsl,
      groups: [[{ texture: { viewDimension: 'cube' } }, { sampler: {} }, WRITABLE]],
    });
    this.#constants = new ComputeEffect(device, {
      name: 'cluster constants',
      wgsl: constantsWgsl,
      groups: [[DYNAMIC_UNIFORM, ...Array.from({ length: 6 }, () => READ_ONLY), WRITABLE]],
    });
  }

  painterFor(environment: Environment, lights: VisibleLights): RadiancePainter {
    const light = new SceneLight(environment, lights, this.filter, this.#projection);
    const constants = new ClusterConstants(this.device, this.#constants);
    return new RadiancePainter(this.device, this.frame, light, constants);
  }
}

import { assignOptions } from '../../errors/options.js';
import type { Material } from '../../interfaces/material.js';
import type { StreamSource } from '../../interfaces/streams.js';
import { checkMaterial } from '../materials/flat-programs.js';

/** The settings that a new `StreamInstance` starts with. */
export type StreamInstanceOptions = Partial<Pick<StreamInstance, 'visible' | 'tint' | 'layers'>>;

/**
 * A component that draws whatever a stream buffer holds, at its entity, for each 3D camera. It
 * needs the `streams` and `meshes` modules.
 *
 * @example
 * entity.add(new StreamInstance(sparks, glow));
 */
export class StreamInstance {
  visible = true;
  /** `0xRRGGBB`, which `instanceTint` gives. */
  tint = 0xffffff;
  /** A bit mask. A camera sees it if they share a bit. */
  layers = 1;

  constructor(
    public source: StreamSource,
    public material: Material,
    options: StreamInstanceOptions = {},
  ) {
    checkMaterial("A StreamInstance's material", material);
    assignOptions('StreamInstance', this, options);
  }
}

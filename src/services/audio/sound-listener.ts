import { assignOptions } from '../../errors/options.js';

/**
 * A component that has positional sound heard from its entity, in place of the camera. Of
 * several, the oldest counts.
 *
 * @example
 * player.add(new SoundListener());
 */
export class SoundListener {
  /** Whether the right ear is along the entity's +X. Otherwise it is the camera's right. */
  turns = false;

  constructor(options: { readonly turns?: boolean } = {}) {
    assignOptions('SoundListener', this, options);
  }
}

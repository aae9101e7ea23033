import { assignOptions } from '../../errors/options.js';

/**
 * A component that flies its entity from wherever it is and faces. Drag to look, or just move the
 * mouse while the pointer is locked. It needs the `cameraControls` module, whose axes are
 * `flyRight`, `flyUp`, `flyBack`, `flyTurn` and `flyTilt`, and whose action is `flyFast`.
 */
export class FlyController {
  enabled = true;
  /** Metres a second, and what `flyFast` multiplies that by. */
  speed = 5;
  boost = 4;
  /** Radians for each CSS pixel. */
  sensitivity = 0.003;
  /** The control or action that is held to look. A finger always looks. */
  lookButton = 'MouseLeft';

  constructor(options: Partial<FlyController> = {}) {
    assignOptions('FlyController', this, options);
  }
}

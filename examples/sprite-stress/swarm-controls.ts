import type { Input, InputMap, System } from 'mortise';
import type { Swarm } from './swarm.js';

export const controls: InputMap = {
  actions: {
    more: ['ArrowUp', 'Equal', 'MouseLeft', 'GamepadA'],
    fewer: ['ArrowDown', 'Minus', 'MouseRight', 'GamepadB'],
    tap: ['Touch'],
  },
};

/** Doubles and halves the swarm. */
export class SwarmControls implements System {
  private mostFingers = 0;

  constructor(
    private readonly input: Input,
    private readonly swarm: Swarm,
  ) {}

  update(): void {
    const { input, swarm } = this;
    if (input.pressed('more')) swarm.resize(swarm.count * 2);
    if (input.pressed('fewer')) swarm.resize(swarm.count / 2);

    // Fingers land one after another, so a tap is judged when it ends.
    this.mostFingers = Math.max(this.mostFingers, input.touches.length);
    if (!input.released('tap')) return;
    swarm.resize(swarm.count * (this.mostFingers > 1 ? 0.5 : 2));
    this.mostFingers = 0;
  }
}

import type { Input, InputMap, Random, Surface, System } from 'mortise';
import { COLORS } from './art.js';
import type { Ripples } from './mortise-ripples/index.js';

export const controls: InputMap = { actions: { splash: ['MouseLeft', 'Touch'] } };

/** In CSS pixels. */
const DRAG_BETWEEN_SPLASHES = 70;

/** Makes a ripple where the pointer is pressed, and a trail of them as it is dragged. */
export class Splashes implements System {
  private dragged = 0;

  constructor(
    private readonly input: Input,
    private readonly surface: Surface,
    private readonly random: Random,
    private readonly ripples: Ripples,
  ) {}

  update(): void {
    if (!this.input.down('splash')) return;
    const { x, y, deltaX, deltaY } = this.input.pointer;
    const { pixelRatio } = this.surface;
    this.dragged += Math.hypot(deltaX, deltaY) / pixelRatio;
    if (this.dragged < DRAG_BETWEEN_SPLASHES && !this.input.pressed('splash')) return;
    this.dragged = 0;
    this.ripples.add({ x: x / pixelRatio, y: y / pixelRatio, color: this.random.pick(COLORS) });
  }
}

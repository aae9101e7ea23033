import type { Input } from 'mortise';
import type { TouchPad } from './touch-pad.js';

/** What the player asks for, by whichever device. */
export class Controls {
  constructor(
    private readonly input: Input,
    private readonly pad: TouchPad,
  ) {}

  get east(): number {
    return this.input.axis('east') + this.pad.stick.east;
  }

  get south(): number {
    return this.input.axis('south') + this.pad.stick.south;
  }

  get jump(): boolean {
    return this.input.pressed('jump') || this.pad.jumped;
  }

  get pause(): boolean {
    return this.input.pressed('pause') || this.pad.paused || !this.input.focused;
  }

  get resume(): boolean {
    return this.input.pressed('pause') || this.confirm;
  }

  get confirm(): boolean {
    return this.input.pressed('confirm');
  }

  get restart(): boolean {
    return this.input.pressed('restart');
  }
}

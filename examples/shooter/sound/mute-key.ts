import type { Audio, Input, System } from 'mortise';

export class MuteKey implements System {
  constructor(
    private readonly input: Input,
    private readonly audio: Audio,
  ) {}

  update(): void {
    const { master } = this.audio;
    if (this.input.pressed('mute')) master.muted = !master.muted;
  }

  pausedUpdate(): void {
    this.update();
  }
}

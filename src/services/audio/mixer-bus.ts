import { invalidArgument } from '../../errors/mortise-error.js';
import type { Bus, Voice } from '../../interfaces/audio.js';
import { checkFade, checkVolume } from './checks.js';

export class MixerBus implements Bus {
  muted = false;
  paused = false;
  pausesWithGame = true;
  /** Its volume and pause together with those of the buses above it, as of the last `settle`. */
  gain = 1;
  held = false;
  private level = 1;

  /** @param voices All of the mixer's. */
  constructor(
    readonly name: string,
    private readonly voices: readonly (Voice & { readonly bus: MixerBus })[],
    private readonly parent?: MixerBus,
  ) {}

  get volume(): number {
    return this.level;
  }
  set volume(volume: number) {
    this.level = checkVolume(volume);
  }

  stop(fade = 0): void {
    checkFade(fade);
    for (const voice of this.voices) if (voice.bus.isUnder(this)) voice.stop(fade);
  }

  settle(): void {
    const { parent } = this;
    this.gain = this.muted ? 0 : this.level;
    this.held = this.paused;
    if (!parent) return;
    parent.settle();
    this.gain *= parent.gain;
    this.held ||= parent.held;
  }

  private isUnder(bus: MixerBus): boolean {
    return this === bus || (this.parent?.isUnder(bus) ?? false);
  }
}

export function checkBus(bus: Bus): MixerBus {
  if (bus instanceof MixerBus) return bus;
  throw invalidArgument('A bus', 'audio.effects, audio.music or one from createBus', bus);
}

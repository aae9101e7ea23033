import type { Audio, Sound } from 'mortise';
import { CENTRE, clamp, type Point } from '../field.js';
import { EFFECTS, THEME } from './scores.js';
import { SAMPLE_RATE, synthesize, type Note } from './synth.js';

export type EffectName = keyof typeof EFFECTS;

/** All that the game plays. It is made in code, so there is nothing to download. */
export class Sounds {
  private readonly effects: Record<string, Sound>;

  constructor(private readonly audio: Audio) {
    const made = Object.entries(EFFECTS).map(([name, notes]) => this.make(name, notes));
    this.effects = Object.fromEntries(made.map((sound) => [sound.name, sound]));
    // Room for many at once.
    audio.master.volume = 0.6;
  }

  playTheme(): void {
    this.audio.playMusic(this.make('theme', THEME), { fade: 2 });
  }

  play(name: EffectName, { x }: Point): void {
    this.audio.play(this.effects[name], { pan: clamp(x / CENTRE - 1, -1, 1) * 0.6 });
  }

  private make(name: string, notes: readonly Note[]): Sound {
    return this.audio.create({ name, samples: synthesize(notes), sampleRate: SAMPLE_RATE });
  }
}

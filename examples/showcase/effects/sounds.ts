import { token } from 'mortise';
import type { Audio, Sound, Xyz } from 'mortise';
import type { Cue, Reaction } from '../rules/cues.js';
import { SAMPLE_RATE, synthesize } from './synth.js';
import type { Note } from './synth.js';

type SoundName = Cue | 'boom' | 'music';
export type Sounds = Readonly<Record<SoundName, Sound>>;
export const Sounds = token<Sounds>('Sounds');

const tune = (keys: number[], gap: number, length: number, start = 0): Note[] =>
  keys.map((key, beat) => ({ key, at: start + beat * gap, length, volume: 0.22 }));

const BAR = 2.4;
// prettier-ignore
const CHORDS = [[0, 4, 7, 14], [-3, 0, 4, 11], [-7, 0, 4, 9], [-5, 2, 7, 11]];
const MUSIC = CHORDS.flatMap((chord, bar): Note[] => [
  { key: chord[0] - 12, at: bar * BAR, length: BAR * 1.2 },
  ...tune(
    [0, 2, 1, 3, 2, 1, 3, 2].map((voice) => chord[voice]),
    BAR / 8,
    0.9,
    bar * BAR,
  ),
]);

export function createSounds(audio: Audio): Sounds {
  const make = (name: SoundName, notes: Note[], loopSeconds?: number): Sound =>
    audio.create({ name, samples: synthesize(notes, loopSeconds), sampleRate: SAMPLE_RATE });
  return {
    begin: make('begin', tune([7, 12], 0.09, 0.4)),
    jump: make('jump', [{ key: 0, slide: 16, length: 0.22 }]),
    land: make('land', [{ key: 0, noise: true, length: 0.14, volume: 0.5 }]),
    splash: make('splash', [{ key: 40, slide: -24, noise: true, length: 0.8 }]),
    gather: make('gather', tune([19, 24, 28], 0.06, 0.6)),
    ready: make('ready', tune([12, 16, 19, 24], 0.1, 0.8, 0.35)),
    tick: make('tick', [{ key: 24, length: 0.08 }]),
    win: make('win', tune([0, 4, 7, 12, 16, 19, 24], 0.1, 1.4)),
    lose: make('lose', tune([7, 3, 0, -5], 0.22, 0.9)),
    boom: make('boom', [{ key: 6, slide: -30, noise: true, length: 1.3, volume: 0.9 }]),
    music: make('music', MUSIC, BAR * CHORDS.length),
  };
}

/** Gives each cue its sound, from where it happened. */
export class Jukebox implements Reaction {
  constructor(
    private readonly audio: Audio,
    private readonly sounds: Sounds,
  ) {
    audio.music.volume = 0.45;
    audio.playMusic(sounds.music, { fade: 2 });
  }

  react(cue: Cue, at?: Xyz): void {
    this.audio.play(this.sounds[cue], { at, near: 10 });
  }
}

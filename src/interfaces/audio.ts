import { token } from '../wiring/token.js';
import type { LoadOptions } from './assets.js';
import type { Entity } from './entity.js';

/** Samples in memory. It needs no freeing, and its samples must not change once it has played. */
export interface Sound {
  /** The path as it was given to `load`, or the name given to `create`. */
  readonly name: string;
  /** Seconds, at a pitch of 1. */
  readonly duration: number;
  readonly sampleRate: number;
  /** From −1 to 1. There are none if a host without speakers could not decode the file. */
  readonly channels: readonly Float32Array[];
  /** The seconds between which a looping voice repeats, having played from the start. */
  readonly loopStart: number;
  readonly loopEnd: number;
}

/** Samples of your own, for `Audio.create`. */
export interface SoundDescription {
  /** One channel, or a list of channels of one length. They are copied. */
  readonly samples: ArrayLike<number> | readonly ArrayLike<number>[];
  /** From 3,000 to 768,000: 44,100 if left out. */
  readonly sampleRate?: number;
  readonly name?: string;
  /** Seconds: the whole sound, if left out. */
  readonly loopStart?: number;
  readonly loopEnd?: number;
}

/** A group of voices with one volume, such as the effects. */
export interface Bus {
  readonly name: string;
  /** Multiplies the volume of its voices and of the buses under it. */
  volume: number;
  muted: boolean;
  /** Holds its voices, and those of the buses under it, where they are. */
  paused: boolean;
  /** Whether its own voices are held while the `Clock` is paused. */
  pausesWithGame: boolean;
  /** Ends its voices and those of the buses under it, after a fade of that many seconds. */
  stop(fade?: number): void;
}

/** One playing of a sound. Changing one that has ended does nothing. */
export interface Voice {
  readonly name: string;
  /** False once it has ended. This depends on the speakers: keep it out of the game's rules. */
  readonly playing: boolean;
  /** 1 is as recorded, and 0 is silent. */
  volume: number;
  /** Its speed: 2 is an octave up, and half as long. */
  pitch: number;
  /** From −1, the left, to 1, the right. */
  pan: number;
  paused: boolean;
  /** Moves `volume` there in a straight line. */
  fadeTo(volume: number, seconds: number): void;
  /** Ends it, after a fade of that many seconds. */
  stop(fade?: number): void;
}

/** How an effect or a piece of music starts. */
export interface VoiceOptions {
  readonly volume?: number;
  readonly pitch?: number;
  readonly pan?: number;
  readonly loop?: boolean;
  /** Seconds in which to rise from silence. For music, also those in which the last track falls. */
  readonly fade?: number;
  /** `audio.effects` if left out, or for music `audio.music`. */
  readonly bus?: Bus;
}

/** The options of `Audio.play`. */
export interface SoundOptions extends VoiceOptions {
  /** At the voice limit, a lower one gives way to a higher. 0 if left out. */
  readonly priority?: number;
  /** A fixed place in the world. It is copied. */
  readonly at?: { readonly x: number; readonly y: number; readonly z?: number };
  /** An entity that the voice follows, and ends with. */
  readonly from?: Entity;
  /** The distance up to which it is at full volume: 5 in 3D, and half the view's diagonal in 2D. */
  readonly near?: number;
  /** The distance at which it falls silent: 20 times `near` in 3D, and 3 times in 2D. */
  readonly far?: number;
}

/**
 * Plays sounds and music. It needs the `audio` module.
 *
 * @example
 * const coin = await audio.load('coin.wav');
 * audio.play(coin, { volume: 0.5, at: entity.position });
 * audio.playMusic('theme.ogg', { fade: 2 });
 */
export interface Audio {
  /** Reads and decodes a whole file: WAV, or whatever the browser decodes. */
  load(path: string, options?: LoadOptions): Promise<Sound>;
  /** Makes a sound from samples. */
  create(description: SoundDescription): Sound;
  play(sound: Sound, options?: SoundOptions): Voice;
  /**
   * Streams a file, or plays a sound, in place of the last track. It loops unless told not to.
   * Asking for the track that is playing leaves it as it is.
   */
  playMusic(track: string | Sound, options?: VoiceOptions): Voice;
  stopMusic(fade?: number): void;

  /** Everything goes through it. */
  readonly master: Bus;
  readonly effects: Bus;
  /** It plays on while the game is paused. */
  readonly music: Bus;
  /** A new bus under `parent`, or else under `master`. */
  createBus(name: string, parent?: Bus): Bus;

  /** The most voices at once, not counting music: 32 at first. */
  maxVoices: number;
  /** How many there are now, not counting music. */
  readonly voiceCount: number;
  /** True until the browser allows sound, which is usually at the first key, click or touch. */
  readonly locked: boolean;
}

export const Audio = token<Audio>('Audio');

import { listToken, token } from '../wiring/token.js';
import { assetType } from './asset-loader.js';
import type { Sound } from './audio.js';

/** A file of music that is not in memory. */
export interface StreamedTrack {
  /** The resolved path. */
  readonly path: string;
  /** For an output that cannot stream it. A failure is logged, ends the voice, and gives nothing. */
  loadWhole(): Promise<Sound | undefined>;
}

/** How a voice should sound now. The mixer keeps it up to date. */
export interface VoiceMix {
  readonly name: string;
  readonly bus: string;
  readonly music: boolean;
  readonly source: Sound | StreamedTrack;
  readonly loop: boolean;
  /** The voice's own volume, on its way in a straight line to `target` in `fadeLeft` seconds. */
  readonly level: number;
  readonly target: number;
  readonly fadeLeft: number;
  /** Goes up each time that those three take a new course. */
  readonly revision: number;
  /** Multiplies `level`: what buses and distance leave of it. */
  readonly gain: number;
  readonly pitch: number;
  readonly pan: number;
  readonly paused: boolean;
}

/** A voice as an output plays it. */
export interface OutputVoice {
  /** Whether it has played to its end. */
  readonly ended: boolean;
  /** Takes up the changes in its `VoiceMix`. */
  update(): void;
  /** Called once, whether it has ended or is cut short. */
  close(): void;
}

/** The speakers, or what stands in for them. Games use `Audio`. */
export interface AudioOutput {
  readonly state: 'running' | 'locked' | 'hidden';
  /** Seconds of sound so far. */
  readonly time: number;
  /** Called once a frame, with the game time that it covers, or one step if it is paused. */
  advance(frame: { readonly seconds: number }): void;
  /** Decodes a file that Mortise does not read itself. */
  decode(bytes: Uint8Array): Promise<Omit<Sound, 'name'>>;
  /** Starts a voice. */
  open(mix: VoiceMix): OutputVoice;
}

export const AudioOutput = token<AudioOutput>('AudioOutput');

/** What hosts offer. The `audio` module takes the last, or else the browser's. */
export const AudioOutputs = listToken<AudioOutput>('AudioOutputs');

/** A decoded file of sound. It needs the `audio` module. */
export const SoundAsset = assetType<Sound>('sound');

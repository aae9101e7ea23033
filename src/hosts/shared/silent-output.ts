import type { AudioOutput, OutputVoice, VoiceMix } from '../../interfaces/audio-output.js';
import type { Sound } from '../../interfaces/audio.js';
import { SilentVoice } from './silent-voice.js';

/** Runs voices on game time, and makes no sound. */
export class SilentOutput implements AudioOutput {
  /** A test may set it, to act as a browser does before the first gesture or in another tab. */
  state: AudioOutput['state'] = 'running';
  time = 0;
  /** The length of a sound in a format that only a browser decodes. */
  assumedDuration = 1;

  advance(frame: { readonly seconds: number }): void {
    if (this.state === 'running') this.time += frame.seconds;
  }

  decode(): Promise<Omit<Sound, 'name'>> {
    const duration = this.assumedDuration;
    return Promise.resolve({
      channels: [],
      sampleRate: 44_100,
      duration,
      loopStart: 0,
      loopEnd: duration,
    });
  }

  open(mix: VoiceMix): OutputVoice {
    return new SilentVoice(this, mix);
  }
}

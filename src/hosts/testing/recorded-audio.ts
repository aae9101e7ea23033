import type { OutputVoice, VoiceMix } from '../../interfaces/audio-output.js';
import { SilentOutput } from '../shared/silent-output.js';
import { SilentVoice, type PlayedSound } from '../shared/silent-voice.js';

/**
 * The test host's speakers, which note what is played.
 *
 * @example
 * expect(host.audio.played.map(({ name }) => name)).toEqual(['shot.wav']);
 */
export class RecordedAudio extends SilentOutput {
  /** Every voice that has started since the last `clear`, oldest first. */
  readonly played: PlayedSound[] = [];
  private live: PlayedSound[] = [];

  /** The voices that have not ended, held ones among them. */
  get playing(): PlayedSound[] {
    return this.live.filter(({ ended }) => !ended);
  }

  /** Empties `played`. What is playing plays on. */
  clear(): void {
    this.played.length = 0;
  }

  override open(mix: VoiceMix): OutputVoice {
    const voice = new SilentVoice(this, mix);
    this.played.push(voice.record);
    this.live = [...this.playing, voice.record];
    return voice;
  }
}

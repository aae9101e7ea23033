import { errorFrom } from '../../../errors/mortise-error.js';
import type { AudioOutput, OutputVoice, VoiceMix } from '../../../interfaces/audio-output.js';
import type { Sound } from '../../../interfaces/audio.js';
import { SilentOutput } from '../../shared/silent-output.js';
import { onChanceToPlay } from './gestures.js';
import { WebVoice } from './web-voice.js';

/**
 * Plays through Web Audio. It resumes its context at a gesture, and suspends it while the page is
 * hidden.
 *
 * @example
 * bind(AudioOutput).toResult(() => new WebAudioOutput(new AudioContext({ sampleRate: 48_000 })))
 */
export class WebAudioOutput implements AudioOutput {
  readonly context: BaseAudioContext;
  /** The context, unless it is an offline one. */
  private readonly live: AudioContext | undefined;
  private readonly owned: boolean;
  private readonly disposal = new AbortController();
  private readonly buffers = new WeakMap<Sound['channels'], AudioBuffer>();

  /** @param context One of your own, which it will not close. */
  constructor(context?: BaseAudioContext) {
    this.context = context ?? new AudioContext();
    this.owned = !context;
    if (!(this.context instanceof AudioContext)) return;
    this.live = this.context;
    onChanceToPlay(() => this.followPage(), this.disposal.signal);
  }

  get state(): AudioOutput['state'] {
    if (!this.live) return 'running';
    if (document.hidden) return 'hidden';
    return this.live.state === 'running' ? 'running' : 'locked';
  }

  get time(): number {
    return this.context.currentTime;
  }

  advance(): void {
    // A gamepad's button is a gesture that raises no event.
    const { userActivation } = navigator as Partial<Navigator>;
    if (this.state === 'locked' && userActivation?.isActive) this.followPage();
  }

  async decode(bytes: Uint8Array): Promise<Omit<Sound, 'name'>> {
    // A copy, since decoding takes the buffer away.
    const buffer = await this.context
      .decodeAudioData(new Uint8Array(bytes).buffer)
      .catch((cause: unknown) => {
        throw errorFrom(
          'format-unsupported',
          'it is damaged, or this browser lacks its codec',
          cause,
        );
      });
    const { numberOfChannels: length, sampleRate, duration } = buffer;
    const channels = Array.from({ length }, (_, index) => buffer.getChannelData(index));
    this.buffers.set(channels, buffer);
    return { channels, sampleRate, duration, loopStart: 0, loopEnd: duration };
  }

  open(mix: VoiceMix): OutputVoice {
    return new WebVoice(this.context, mix, this.bufferOf);
  }

  async dispose(): Promise<void> {
    this.disposal.abort();
    if (this.owned && this.live?.state !== 'closed') await this.live?.close();
  }

  private followPage(): void {
    const { live } = this;
    if (!live || live.state === 'closed') return;
    // Either is refused only if the context closes meanwhile.
    (document.hidden ? live.suspend() : live.resume()).catch(() => undefined);
  }

  private readonly bufferOf = ({ channels, sampleRate }: Sound): AudioBuffer => {
    const known = this.buffers.get(channels);
    if (known) return known;
    const buffer = this.context.createBuffer(channels.length, channels[0].length, sampleRate);
    channels.forEach((channel, index) => buffer.getChannelData(index).set(channel));
    this.buffers.set(channels, buffer);
    return buffer;
  };
}

/** A worker has no Web Audio. */
export function browserAudio(): AudioOutput {
  return typeof AudioContext === 'undefined' ? new SilentOutput() : new WebAudioOutput();
}

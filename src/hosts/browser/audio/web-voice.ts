import type { OutputVoice, StreamedTrack, VoiceMix } from '../../../interfaces/audio-output.js';
import type { Sound } from '../../../interfaces/audio.js';
import { BufferPlayer } from './buffer-player.js';
import { RELEASE, SMOOTHING, type Player } from './player.js';
import { StreamPlayer } from './stream-player.js';

/** A player, then its fades, then the gain of its buses and distance, then its pan. */
export class WebVoice implements OutputVoice {
  private readonly fader: GainNode;
  private readonly amplifier: GainNode;
  private readonly panner: StereoPannerNode;
  /**
   * Feeds the nodes until the voice has died away, and then takes them down. Chromium leaves a fade
   * stuck half way if its node has no input, as while a file loads.
   */
  private readonly silence: ConstantSourceNode;
  private player: Player | undefined;
  private closed = false;
  // What the nodes were last told.
  private gain = 0;
  private pan = 0;
  private revision = -1;
  private paused = false;

  constructor(
    private readonly context: BaseAudioContext,
    private readonly mix: VoiceMix,
    private readonly bufferOf: (sound: Sound) => AudioBuffer,
  ) {
    this.gain = mix.paused ? 0 : mix.gain;
    this.pan = mix.pan;
    this.fader = new GainNode(context, { gain: mix.level });
    this.amplifier = new GainNode(context, { gain: this.gain });
    this.panner = new StereoPannerNode(context, { pan: this.pan });
    this.fader.connect(this.amplifier).connect(this.panner).connect(context.destination);
    this.silence = new ConstantSourceNode(context, { offset: 0 });
    this.silence.onended = () => this.panner.disconnect();
    this.silence.connect(this.fader);
    this.silence.start();

    const { source } = mix;
    if ('channels' in source) this.playWhole(source);
    else if (context instanceof AudioContext) {
      this.player = new StreamPlayer(this.fader, mix, source.path, () => void this.load(source));
    } else void this.load(source);
    this.update();
  }

  get ended(): boolean {
    return this.player?.ended ?? false;
  }

  update(): void {
    const { mix, context } = this;
    const gain = mix.paused ? 0 : mix.gain;
    if (gain !== this.gain) {
      this.amplifier.gain.setTargetAtTime(gain, context.currentTime, SMOOTHING);
    }
    if (mix.pan !== this.pan) {
      this.panner.pan.setTargetAtTime(mix.pan, context.currentTime, SMOOTHING);
    }
    if (mix.revision !== this.revision || mix.paused !== this.paused) this.scheduleFade();
    this.gain = gain;
    this.pan = mix.pan;
    this.revision = mix.revision;
    this.paused = mix.paused;
    this.player?.update();
  }

  close(): void {
    const { player, context } = this;
    this.closed = true;
    this.amplifier.gain.setTargetAtTime(0, context.currentTime, SMOOTHING);
    this.silence.stop(context.currentTime + RELEASE);
    player?.close();
  }

  private scheduleFade(): void {
    const { level, target, fadeLeft, paused } = this.mix;
    const { gain } = this.fader;
    const now = this.context.currentTime;
    const before = gain.value;
    gain.cancelScheduledValues(now);
    if (fadeLeft > 0 && !paused) {
      gain.setValueAtTime(level, now).linearRampToValueAtTime(target, now + fadeLeft);
    } else {
      gain.setValueAtTime(before, now).setTargetAtTime(level, now, SMOOTHING);
    }
  }

  private async load(track: StreamedTrack): Promise<void> {
    this.player?.close();
    this.player = undefined;
    const sound = await track.loadWhole();
    if (!sound || this.closed) return;
    this.playWhole(sound);
    this.update();
  }

  private playWhole(sound: Sound): void {
    this.player = new BufferPlayer(this.fader, this.mix, sound, this.bufferOf(sound));
  }
}

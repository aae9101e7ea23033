import type { AudioOutput } from '../../interfaces/audio-output.js';
import type { Clock } from '../../interfaces/clock.js';
import { Moment, type MixerVoice } from './mixer-voice.js';

/** The voices that have not ended, kept within a limit and in step with their output. */
export class VoicePool {
  limit = 32;
  /** Oldest first. Those that have ended are swept out at each frame and each new voice. */
  readonly voices: MixerVoice[] = [];
  readonly moment = new Moment();
  private lastFrame = -1;
  private disposed = false;

  constructor(
    readonly output: AudioOutput,
    private readonly clock: Clock,
  ) {}

  get count(): number {
    let count = 0;
    for (const voice of this.voices) if (counts(voice)) count++;
    return count;
  }

  add(voice: MixerVoice): void {
    const { mix } = voice;
    const oneShot = !mix.loop && !mix.music;
    if (this.disposed || (oneShot && this.output.state === 'hidden')) return voice.stop();
    if (!mix.music && this.count >= this.limit) {
      const weakest = this.weakest();
      if (!weakest || compareRank(voice, weakest) < 0) return voice.stop();
      weakest.stop();
    }
    this.sweep();
    this.voices.push(voice);
    this.readMoment();
    voice.ignoresPause = oneShot && this.moment.gamePaused;
    // A positional voice waits for the end of the frame, when the listener has found its place.
    if (!voice.positional && this.moment.running) voice.refresh(this.moment);
  }

  /** Does nothing a second time in one frame, as when a screenshot draws it again. */
  endFrame(): void {
    const { clock, moment, voices } = this;
    if (clock.frame === this.lastFrame) return;
    this.lastFrame = clock.frame;
    moment.seconds = clock.paused || clock.timeScale === 0 ? clock.step : clock.delta;
    this.output.advance(moment);
    this.readMoment();
    for (let at = 0; at < voices.length; at++) voices[at].refresh(moment);
    this.sweep();
  }

  trim(): void {
    while (this.count > this.limit) this.weakest()?.stop();
  }

  dispose(): void {
    this.disposed = true;
    for (const voice of this.voices.splice(0)) voice.stop();
  }

  private readMoment(): void {
    const { clock, moment, output } = this;
    moment.time = output.time;
    moment.running = output.state === 'running';
    moment.gamePaused = clock.paused || clock.timeScale === 0;
  }

  private sweep(): void {
    const { voices } = this;
    let kept = 0;
    for (let at = 0; at < voices.length; at++) if (voices[at].playing) voices[kept++] = voices[at];
    voices.length = kept;
  }

  private weakest(): MixerVoice | undefined {
    let weakest: MixerVoice | undefined;
    for (const voice of this.voices) {
      if (!counts(voice)) continue;
      if (!weakest || (compareRank(voice, weakest) || loudness(voice) - loudness(weakest)) < 0) {
        weakest = voice;
      }
    }
    return weakest;
  }
}

const counts = (voice: MixerVoice): boolean => voice.playing && !voice.mix.music;

const loudness = ({ mix }: MixerVoice): number => mix.target * mix.gain;

/** Below 0 if `a` matters less. */
function compareRank(a: MixerVoice, b: MixerVoice): number {
  return (
    Number(b.stopping) - Number(a.stopping) ||
    a.priority - b.priority ||
    Number(a.mix.loop) - Number(b.mix.loop)
  );
}

import type { AudioOutput, OutputVoice } from '../../interfaces/audio-output.js';
import type { SoundOptions, Voice } from '../../interfaces/audio.js';
import { checkFade, checkPan, checkPitch, checkVolume } from './checks.js';
import type { LiveMix } from './live-mix.js';
import type { MixerBus } from './mixer-bus.js';
import { Ears, Placement } from './placement.js';

/** Long enough for the sound of the very gesture that unlocks the output. */
const LONGEST_WAIT = 0.25;

/** What all voices need to know of the present. */
export class Moment {
  readonly ears = new Ears();
  /** The output's. */
  time = 0;
  /** The length of the frame. */
  seconds = 0;
  running = false;
  gamePaused = false;
}

export class MixerVoice implements Voice {
  playing = true;
  paused = false;
  stopping = false;
  /** Set for a one-shot that starts during a pause of the game, until that pause ends. */
  ignoresPause = false;
  readonly priority: number;
  private readonly placement: Placement | undefined;
  private ownPan = 0;
  private waited = 0;
  private sounding: OutputVoice | undefined;

  constructor(
    private readonly output: AudioOutput,
    readonly mix: LiveMix,
    readonly bus: MixerBus,
    options: SoundOptions,
  ) {
    this.priority = options.priority ?? 0;
    this.ownPan = options.pan ?? 0;
    this.placement = (options.at ?? options.from) ? new Placement(options) : undefined;
    mix.pitch = options.pitch ?? 1;
    mix.fade(options.volume ?? 1, options.fade ?? 0);
  }

  get name(): string {
    return this.mix.name;
  }

  get positional(): boolean {
    return this.placement !== undefined;
  }

  get volume(): number {
    return this.mix.level;
  }
  set volume(volume: number) {
    checkVolume(volume);
    if (!this.stopping) this.mix.fade(volume, 0);
  }

  get pitch(): number {
    return this.mix.pitch;
  }
  set pitch(pitch: number) {
    this.mix.pitch = checkPitch(pitch);
  }

  get pan(): number {
    return this.ownPan;
  }
  set pan(pan: number) {
    this.ownPan = checkPan(pan);
  }

  fadeTo(volume: number, seconds: number): void {
    checkVolume(volume);
    checkFade(seconds);
    if (!this.stopping) this.fade(volume, seconds);
  }

  stop(fade = 0): void {
    if (checkFade(fade) === 0 || !this.sounding) return this.end();
    if (!this.stopping || fade < this.mix.fadeLeft) this.fade(0, fade);
    this.stopping = true;
  }

  /** Ends it, starts it or passes on its changes, as the moment requires. */
  refresh(moment: Moment): void {
    const { mix, bus, placement, sounding } = this;
    if (!this.playing) return;
    if (sounding?.ended || placement?.entity?.alive === false) return this.end();
    if (sounding) mix.catchUp(moment);
    bus.settle();
    this.ignoresPause &&= moment.gamePaused;
    const heldByGame = moment.gamePaused && bus.pausesWithGame && !this.ignoresPause;
    mix.paused = this.paused || bus.held || heldByGame || !moment.running;
    if (this.stopping && (mix.fadeLeft === 0 || mix.paused)) return this.end();

    mix.gain = bus.gain;
    mix.pan = this.ownPan;
    if (placement) {
      placement.hearFrom(moment.ears);
      mix.gain *= placement.gain;
      mix.pan = Math.max(-1, Math.min(1, mix.pan + placement.pan));
    }
    if (sounding) {
      sounding.update();
    } else if (moment.running) {
      mix.time = moment.time;
      this.sounding = this.output.open(mix);
    } else if (!mix.loop && !mix.music && (this.waited += moment.seconds) > LONGEST_WAIT) {
      this.end();
    }
  }

  private fade(volume: number, seconds: number): void {
    if (this.sounding) this.mix.catchUp(this.output);
    this.mix.fade(volume, seconds);
    this.sounding?.update();
  }

  private end(): void {
    this.playing = false;
    this.stopping = true;
    this.sounding?.close();
    this.sounding = undefined;
  }
}

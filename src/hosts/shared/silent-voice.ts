import type { OutputVoice, VoiceMix } from '../../interfaces/audio-output.js';
import type { Sound } from '../../interfaces/audio.js';
import { ROUNDING } from '../../services/audio/live-mix.js';
import { Playhead } from './playhead.js';

/** A voice that has started. It is kept up to date until it ends. */
export interface PlayedSound {
  /** The path as it was given, or the name given to `Audio.create`. */
  readonly name: string;
  /** The name of its bus. */
  readonly bus: string;
  /** Whether `playMusic` started it. */
  readonly music: boolean;
  readonly loop: boolean;
  /** In the seconds of `host.audio.time`. */
  readonly startedAt: number;
  /** Seconds into the sound. */
  readonly position: number;
  /** As it is heard: after buses, fades and distance. */
  readonly volume: number;
  readonly pitch: number;
  readonly pan: number;
  readonly paused: boolean;
  readonly ended: boolean;
}

export class SilentVoice implements OutputVoice {
  readonly record: { -readonly [Key in keyof PlayedSound]: PlayedSound[Key] };
  private readonly playhead = new Playhead();
  private end = Infinity;

  constructor(
    private readonly output: { readonly time: number },
    private readonly mix: VoiceMix,
  ) {
    const { name, bus, music, loop, source, pitch, pan, paused } = mix;
    const startedAt = output.time;
    this.record = {
      name,
      bus,
      music,
      loop,
      startedAt,
      position: 0,
      volume: 0,
      pitch,
      pan,
      paused,
      ended: false,
    };
    if ('channels' in source) this.take(source);
    else void source.loadWhole().then((sound) => sound?.channels.length && this.take(sound));
    this.update();
  }

  get ended(): boolean {
    this.playhead.catchUp(this.output);
    return this.playhead.position + ROUNDING >= this.end;
  }

  update(): void {
    const { mix, record, playhead } = this;
    playhead.catchUp(this.output);
    playhead.speed = mix.paused ? 0 : mix.pitch;
    record.position = playhead.position;
    record.volume = mix.level * mix.gain;
    record.pitch = mix.pitch;
    record.pan = mix.pan;
    record.paused = mix.paused;
  }

  close(): void {
    this.record.position = Math.min(this.playhead.position, this.end);
    this.record.ended = true;
  }

  private take(sound: Sound): void {
    if (this.mix.loop) this.playhead.looped = sound;
    else this.end = sound.duration;
  }
}

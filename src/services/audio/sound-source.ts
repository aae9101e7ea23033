import type { Audio, Sound, SoundOptions, Voice } from '../../interfaces/audio.js';
import type { Entity } from '../../interfaces/entity.js';
import type { System } from '../../interfaces/system.js';
import type { Query, World } from '../../interfaces/world.js';
import { checkOptions, checkPitch, checkSound, checkVolume, SOURCE_OPTIONS } from './checks.js';

/** The settings that a new `SoundSource` starts with. */
export type SoundSourceOptions = Omit<SoundOptions, 'at' | 'from'>;

/**
 * A component that plays a sound from its entity, from the end of the frame in which it is added
 * until it is removed. It needs the `audio` module.
 *
 * @example
 * campfire.add(new SoundSource(crackle, { loop: true, near: 2, far: 20 }));
 */
export class SoundSource {
  /** Its latest playing, once that has started. */
  voice: Voice | undefined = undefined;
  private due = true;
  private readonly options: SoundSourceOptions & { volume: number; pitch: number };

  constructor(
    readonly sound: Sound,
    options: SoundSourceOptions = {},
  ) {
    checkSound(sound);
    checkOptions('SoundSource', options, SOURCE_OPTIONS);
    this.options = { ...options, volume: options.volume ?? 1, pitch: options.pitch ?? 1 };
  }

  get volume(): number {
    return this.options.volume;
  }
  set volume(volume: number) {
    this.options.volume = checkVolume(volume);
    if (this.voice) this.voice.volume = volume;
  }

  get pitch(): number {
    return this.options.pitch;
  }
  set pitch(pitch: number) {
    this.options.pitch = checkPitch(pitch);
    if (this.voice) this.voice.pitch = pitch;
  }

  /** Starts it again from the beginning. */
  replay(): void {
    this.due = true;
  }

  dispose(): void {
    this.voice?.stop();
  }

  /** @internal */
  playIfDue(audio: Audio, entity: Entity): void {
    if (!this.due) return;
    this.due = false;
    this.voice?.stop();
    this.voice = audio.play(this.sound, { ...this.options, from: entity });
  }
}

export class SoundSourceSystem implements System {
  /** Just before the voices are brought up to date. */
  readonly order = Number.MAX_SAFE_INTEGER - 1;
  readonly #sources: Query<[SoundSource]>;

  constructor(
    world: World,
    private readonly audio: Audio,
  ) {
    this.#sources = world.query(SoundSource);
  }

  beforeDraw(): void {
    this.#sources.forEach(this.#play);
  }

  readonly #play = (entity: Entity, source: SoundSource): void =>
    source.playIfDue(this.audio, entity);
}

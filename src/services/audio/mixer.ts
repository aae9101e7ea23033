import { invalidArgument } from '../../errors/mortise-error.js';
import type { LoadOptions } from '../../interfaces/assets.js';
import { SoundAsset } from '../../interfaces/audio-output.js';
import type {
  Audio,
  Bus,
  Sound,
  SoundDescription,
  SoundOptions,
  Voice,
  VoiceOptions,
} from '../../interfaces/audio.js';
import { checkFade, checkOptions, checkSound, SOUND_OPTIONS, VOICE_OPTIONS } from './checks.js';
import { createSound } from './create-sound.js';
import { LiveMix } from './live-mix.js';
import { checkBus, MixerBus } from './mixer-bus.js';
import { MixerVoice } from './mixer-voice.js';
import type { TrackLoader } from './track-loader.js';
import type { VoicePool } from './voice-pool.js';

export class Mixer implements Audio {
  readonly master: Bus;
  readonly effects: Bus;
  readonly music: Bus;
  private current: { readonly key: string | Sound; readonly voice: MixerVoice } | undefined;

  constructor(
    private readonly pool: VoicePool,
    private readonly tracks: TrackLoader,
  ) {
    this.master = new MixerBus('master', pool.voices);
    this.effects = this.createBus('effects');
    this.music = this.createBus('music');
    this.music.pausesWithGame = false;
  }

  get locked(): boolean {
    return this.pool.output.state === 'locked';
  }

  get voiceCount(): number {
    return this.pool.count;
  }

  get maxVoices(): number {
    return this.pool.limit;
  }
  set maxVoices(limit: number) {
    if (!Number.isInteger(limit) || limit < 1) {
      throw invalidArgument('maxVoices', 'a whole number above 0', limit);
    }
    this.pool.limit = limit;
    this.pool.trim();
  }

  async load(path: string, options?: LoadOptions): Promise<Sound> {
    return { ...(await this.tracks.assets.load(SoundAsset, path, options)), name: path };
  }

  create(description: SoundDescription): Sound {
    return createSound(description);
  }

  createBus(name: string, parent = this.master): Bus {
    const bus = new MixerBus(name, this.pool.voices, checkBus(parent));
    bus.pausesWithGame = parent.pausesWithGame;
    return bus;
  }

  play(sound: Sound, options: SoundOptions = {}): Voice {
    checkOptions('Audio.play', options, SOUND_OPTIONS);
    const bus = checkBus(options.bus ?? this.effects);
    const mix = new LiveMix(checkSound(sound).name, bus.name, sound);
    mix.loop = options.loop ?? false;
    const voice = new MixerVoice(this.pool.output, mix, bus, options);
    this.pool.add(voice);
    return voice;
  }

  playMusic(track: string | Sound, options: VoiceOptions = {}): Voice {
    checkOptions('Audio.playMusic', options, VOICE_OPTIONS);
    const bus = checkBus(options.bus ?? this.music);
    const streamed = typeof track === 'string';
    const source = streamed ? this.tracks.track(track, () => voice) : checkSound(track);
    const key = 'path' in source ? source.path : source;
    if (this.current?.key === key && !this.current.voice.stopping) return this.current.voice;

    this.stopMusic(options.fade);
    const mix = new LiveMix(streamed ? track : track.name, bus.name, source);
    mix.loop = options.loop ?? true;
    mix.music = true;
    const voice: MixerVoice = new MixerVoice(this.pool.output, mix, bus, options);
    this.current = { key, voice };
    this.pool.add(voice);
    return voice;
  }

  stopMusic(fade = 0): void {
    checkFade(fade);
    this.current?.voice.stop(fade);
  }
}

import { AssetLoaders } from '../../../interfaces/asset-loader.js';
import { Assets } from '../../../interfaces/assets.js';
import { AudioOutput, AudioOutputs } from '../../../interfaces/audio-output.js';
import { Audio } from '../../../interfaces/audio.js';
import { Clock } from '../../../interfaces/clock.js';
import { Files } from '../../../interfaces/files.js';
import { Logger } from '../../../interfaces/logger.js';
import { Surface } from '../../../interfaces/surface.js';
import { Systems } from '../../../interfaces/system.js';
import { World } from '../../../interfaces/world.js';
import { ListeningSystem } from '../../../services/audio/listening-system.js';
import { SoundSourceSystem } from '../../../services/audio/sound-source.js';
import { SceneCameras2D } from '../../../scene/cameras/scene-cameras-2d.js';
import { Mixer } from '../../../services/audio/mixer.js';
import { soundLoader } from '../../../services/audio/sound-loader.js';
import { TrackLoader } from '../../../services/audio/track-loader.js';
import { VoicePool } from '../../../services/audio/voice-pool.js';
import { bind, contribute } from '../../../wiring/bind.js';
import { defineModule } from '../../../wiring/module.js';
import { browserAudio } from './web-audio-output.js';

/** Turns on `Audio`, `SoundSource` and `SoundListener`. */
export const audio = defineModule({
  name: 'audio',
  bindings: [
    bind(AudioOutput).toResult((given) => given.at(-1) ?? browserAudio(), [AudioOutputs]),
    contribute(AssetLoaders).toResult(soundLoader, [AudioOutput]),
    bind(VoicePool).toClass(VoicePool, [AudioOutput, Clock]),
    bind(TrackLoader).toClass(TrackLoader, [Files, Assets, Logger]),
    bind(Audio).toClass(Mixer, [VoicePool, TrackLoader]),
    contribute(Systems).toClass(SoundSourceSystem, [World, Audio]).perScene(),
    contribute(Systems)
      .toClass(ListeningSystem, [World, VoicePool, Surface, SceneCameras2D])
      .perScene(),
  ],
});

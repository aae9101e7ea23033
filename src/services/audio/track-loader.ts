import { SoundAsset, type StreamedTrack } from '../../interfaces/audio-output.js';
import type { Assets } from '../../interfaces/assets.js';
import type { Voice } from '../../interfaces/audio.js';
import type { Files } from '../../interfaces/files.js';
import type { Logger } from '../../interfaces/logger.js';

/** Finds the files of music, and loads whole those that cannot be streamed. */
export class TrackLoader {
  constructor(
    private readonly files: Files,
    readonly assets: Assets,
    private readonly logger: Logger,
  ) {}

  /** @param voiceOf Gives the voice that plays it, which a failure ends. */
  track(name: string, voiceOf: () => Voice): StreamedTrack {
    const { files, assets } = this;
    const path = assets.resolve(name);
    const loadWhole: StreamedTrack['loadWhole'] = async () => {
      try {
        // Not `assets.load`: a game can see its progress, which must not depend on the speakers.
        const bytes = await files.read(path, { limits: assets.limits });
        return await assets.decode(SoundAsset, {
          path,
          bytes,
          load: (type, part) => assets.load(type, part, { beside: path }),
        });
      } catch (problem) {
        const voice = voiceOf();
        if (voice.playing) this.logger.scope('audio').error(problem as Error);
        voice.stop();
        return undefined;
      }
    };
    return { path, loadWhole };
  }
}

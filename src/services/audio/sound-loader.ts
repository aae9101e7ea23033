import { invalidFile } from '../../formats/invalid-file.js';
import { decodeWav } from '../../formats/wav/decode-wav.js';
import { isWav } from '../../formats/wav/wav-chunks.js';
import type { AssetLoader } from '../../interfaces/asset-loader.js';
import { SoundAsset, type AudioOutput } from '../../interfaces/audio-output.js';
import type { Sound } from '../../interfaces/audio.js';

export function soundLoader(output: AudioOutput): AssetLoader<Sound> {
  return {
    type: SoundAsset,
    async load({ path, bytes, limits }) {
      if (bytes.length < 4) throw invalidFile('sound', `it has ${bytes.length} bytes`);
      // The silent hosts take on trust whatever else they cannot decode.
      if (String.fromCharCode(bytes[0]) === '<') throw invalidFile('sound', 'it is HTML or XML');
      const wav = isWav(bytes) ? decodeWav(bytes, limits) : undefined;
      return { ...(wav ?? (await output.decode(bytes))), name: path };
    },
  };
}

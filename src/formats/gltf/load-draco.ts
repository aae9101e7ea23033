import type { DecoderModule } from 'draco3dgltf';
import { errorFrom } from '../../errors/mortise-error.js';

/** Starts a Draco decoder, whose memory is freed with it. */
export async function loadDraco(): Promise<DecoderModule> {
  // A bundler copies the file and rewrites this URL. In Node the decoder finds the file itself.
  const wasm = new URL('draco3dgltf/draco_decoder_gltf.wasm', import.meta.url);
  // Vite's dev server takes it for a relative one instead. The package is installed beside ours.
  const locateFile = (): string => wasm.href.replace('/mortise/dist/formats/gltf/', '/');
  try {
    const { default: create } = await import('draco3dgltf/draco_decoder_gltf_nodejs.js');
    return await create(wasm.protocol === 'file:' ? {} : { locateFile });
  } catch (cause) {
    throw errorFrom('file-unreadable', 'The Draco decoder could not be started', cause);
  }
}

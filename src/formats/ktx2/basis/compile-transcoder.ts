import { errorFrom } from '../../../errors/mortise-error.js';

/** Compiles the transcoder. Nothing keeps it but the textures that need it. */
export async function compileTranscoder(): Promise<WebAssembly.Module> {
  try {
    const { transcoderWasm } = await import('./transcoder-wasm.js');
    const text = atob(transcoderWasm.slice(transcoderWasm.indexOf(',') + 1));
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at);
    return await WebAssembly.compile(bytes);
  } catch (cause) {
    throw errorFrom(
      'file-unreadable',
      "The Basis transcoder could not be started (a content security policy needs 'wasm-unsafe-eval')",
      cause,
    );
  }
}

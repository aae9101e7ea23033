import { MortiseError } from '../../errors/mortise-error.js';
import { token } from '../../wiring/token.js';
import type { readTexture } from './read-texture.js';

/** What `Surface.read` uses. `screenshots` provides it, so that other games do not load it. */
export type TextureReader = typeof readTexture;

export const TextureReader = token<TextureReader>('TextureReader');

export const noReader: TextureReader = () => {
  throw new MortiseError('unknown-name', 'Surface.read() needs the screenshots module.');
};

import { MortiseError } from './mortise-error.js';

export function needsTextureFormats(): never {
  throw new MortiseError(
    'format-unsupported',
    'Images other than 8-bit pixels, PNG, JPEG and WebP need the textureFormats module.',
  );
}

import { encode } from 'fast-png';
import { invalidArgument } from '../../errors/mortise-error.js';
import type { Picture } from '../../imaging/picture.js';

/**
 * Writes an RGBA PNG file that holds exactly these values: 8 bits each from a `Uint8Array`, and 16
 * from a `Uint16Array`.
 *
 * @example
 * const file = encodePng({ width: 1, height: 1, data: Uint8Array.of(255, 128, 0, 255) });
 */
export function encodePng(picture: Picture): Uint8Array {
  if ('levels' in picture) {
    throw invalidArgument(
      'A PNG',
      'one picture, as toPixels or pictureOf gives',
      'a whole texture',
    );
  }
  const { width, height, data } = picture;
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    throw invalidArgument('The size of a PNG', 'whole numbers above 0', `${width}×${height}`);
  }
  if (data instanceof Int8Array || data instanceof Float32Array) {
    const rule = 'a Uint8Array or a Uint16Array (see convertTexels)';
    throw invalidArgument('The data of a PNG', rule, data.constructor.name);
  }
  if (data.length !== width * height * 4) {
    const rule = `${width * height * 4} values`;
    throw invalidArgument(`The data of a ${width}×${height} picture`, rule, data.length);
  }
  return encode({ width, height, data, channels: 4, depth: data instanceof Uint16Array ? 16 : 8 });
}

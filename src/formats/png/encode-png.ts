import { encode } from 'fast-png';
import { invalidArgument } from '../../errors/mortise-error.js';
import type { Pixels } from '../../imaging/pixels.js';

/** Writes an 8-bit RGBA PNG file that holds exactly these values. */
export function encodePng({ width, height, data }: Pixels): Uint8Array {
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    throw invalidArgument('The size of a PNG', 'whole numbers above 0', `${width}×${height}`);
  }
  if (data.length !== width * height * 4) {
    const rule = `${width * height * 4} bytes`;
    throw invalidArgument(`The data of a ${width}×${height} picture`, rule, data.length);
  }
  return encode({ width, height, data, channels: 4, depth: 8 });
}

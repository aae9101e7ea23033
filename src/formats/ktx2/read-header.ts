import { MortiseError } from '../../errors/mortise-error.js';
import type { TextureShape } from '../../imaging/texture-data.js';
import { mostLevels } from '../../imaging/texture-levels.js';
import { invalidFile } from '../invalid-file.js';
import { viewOf } from '../view-of.js';
import { looksLikeKtx2 } from './looks-like-ktx2.js';

export interface StoredLevel {
  readonly bytes: Uint8Array;
  readonly unpackedLength: number;
}

export interface Header {
  readonly vkFormat: number;
  readonly shape: TextureShape;
  readonly supercompression: number;
  /** Largest first. */
  readonly levels: readonly StoredLevel[];
  readonly descriptor: Uint8Array;
  readonly keysAndValues: Uint8Array;
  readonly globalData: Uint8Array;
}

const LEVELS_AT = 80;
const LEVEL_BYTES = 24;

/** Splits a file into its parts, each of which must be whole. */
export function readHeader(bytes: Uint8Array): Header {
  if (!looksLikeKtx2(bytes)) throw invalidFile('KTX2', 'it does not start with the signature');
  const part = (name: string, start: number, length: number): Uint8Array => {
    if (length > 0 && start + length > bytes.length) {
      throw invalidFile('KTX2', `it is cut short in ${name}`);
    }
    return bytes.subarray(start, start + length);
  };
  const view = viewOf(bytes);
  const word = (at: number): number => view.getUint32(at, true);
  const long = (at: number): number => word(at) + word(at + 4) * 2 ** 32;

  part('its header', 0, LEVELS_AT);
  const shape = shapeOf([20, 24, 28, 32, 36].map(word));
  // 0 asks the reader to make the mips.
  const levelCount = word(40) || 1;
  const most = mostLevels(shape.width, shape.height, shape.depth);
  if (levelCount > most) {
    throw invalidFile('KTX2', `its levelCount is ${levelCount}, but its size allows ${most}`);
  }
  part('its index of levels', LEVELS_AT, levelCount * LEVEL_BYTES);
  return {
    vkFormat: word(12),
    shape,
    supercompression: word(44),
    descriptor: part('its format descriptor', word(48), word(52)),
    keysAndValues: part('its metadata', word(56), word(60)),
    globalData: part('its global data', long(64), long(72)),
    levels: Array.from({ length: levelCount }, (_, level) => {
      const at = LEVELS_AT + level * LEVEL_BYTES;
      if (long(at) < LEVELS_AT + levelCount * LEVEL_BYTES) {
        throw invalidFile('KTX2', `level ${level} starts inside its header`);
      }
      return {
        bytes: part(`level ${level}`, long(at), long(at + 8)),
        unpackedLength: long(at + 16),
      };
    }),
  };
}

/** A count of 0 means that the texture lacks that dimension. */
function shapeOf([width, height, depth, layers, faces]: number[]): TextureShape {
  const size = `${width}×${height}×${depth}`;
  if (width === 0 || (height === 0 && depth > 0)) throw invalidFile('KTX2', `its size is ${size}`);
  if (faces !== 1 && faces !== 6) throw invalidFile('KTX2', `its faceCount is ${faces}`);
  if (faces === 6 && (width !== height || depth > 0)) {
    throw invalidFile('KTX2', `it is a cube, but its size is ${size}`);
  }
  if (depth > 1 && layers > 1) throw unsupportedKtx2('is an array of volumes');
  const isVolume = depth > 0 && layers <= 1;
  const shape = { width, height: height || 1, depth: depth || 1, layers: layers || 1 };
  return { dimension: faces === 6 ? 'cube' : isVolume ? '3d' : '2d', ...shape };
}

export function unsupportedKtx2(fact: string): MortiseError {
  return new MortiseError('format-unsupported', `This KTX2 file ${fact}, which is not supported.`);
}

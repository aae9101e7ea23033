import { constants, deflateRawSync } from 'node:zlib';
import type { Limits } from '../../src/errors/file-limits.js';

/**
 * A small file that asks for a great deal of memory. Each module in bombs/ exports a list of them
 * as `bombs`. Plain Node loads those modules, so they import src/ by relative paths, and no Vitest.
 */
export interface Bomb {
  readonly name: string;
  /** Reads the file. Build it beforehand, while there is no cap. */
  read(limits: Limits): unknown;
  /** What the default limits give. `limit-exceeded` if left out. */
  readonly code?: string;
  /** Limits that let it through, so that it runs into the cap while making one large array. */
  readonly raised?: Partial<Limits>;
}

const MEBIBYTE = 2 ** 20;

/** A sound zlib stream of zeros, a thousandth of their size. */
export function deflatedZeros(mebibytes: number): Buffer {
  const part = deflateRawSync(Buffer.alloc(MEBIBYTE), { finishFlush: constants.Z_FULL_FLUSH });
  const checksum = Buffer.of(0, 0, 0, 1);
  checksum.writeUInt16BE((mebibytes * MEBIBYTE) % 65521);
  const parts = Array<Buffer>(mebibytes).fill(part);
  return Buffer.concat([Buffer.of(0x78, 0x9c), ...parts, Buffer.of(3, 0), checksum]);
}

/** The same as a Zstandard frame that does not state its size. */
export function zstdZeros(mebibytes: number): Buffer {
  const blocks = Array<Buffer>(mebibytes * 8).fill(Buffer.of(2, 0, 0x10, 0));
  return Buffer.concat([Buffer.from('28b52ffd0038', 'hex'), ...blocks, Buffer.of(1, 0, 0)]);
}

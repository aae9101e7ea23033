import { invalidFile } from '../invalid-file.js';
import { unsupportedKtx2, type Header } from './read-header.js';

type Unpack = (packed: Uint8Array, length: number) => Uint8Array | undefined;

export const Supercompression = { none: 0, basisLz: 1, zstd: 2, zlib: 3 } as const;

/** Undoes the supercompression of each level, into new arrays of the lengths that are expected. */
export async function unpackLevels(
  { levels, supercompression }: Header,
  lengthOf: (level: number) => number,
): Promise<Uint8Array[]> {
  const unpack = await unpackerFor(supercompression);
  return levels.map(({ bytes, unpackedLength }, level) => {
    const length = lengthOf(level);
    const stated = supercompression === Supercompression.none ? bytes.length : unpackedLength;
    if (stated !== length) {
      throw invalidFile('KTX2', `level ${level} has ${stated} bytes, but its size needs ${length}`);
    }
    let cause: unknown;
    try {
      const unpacked = unpack(bytes, length);
      if (unpacked) return unpacked;
    } catch (error) {
      cause = error;
    }
    throw invalidFile('KTX2', `the compressed data of level ${level} is damaged`, { cause });
  });
}

async function unpackerFor(scheme: number): Promise<Unpack> {
  switch (scheme) {
    case Supercompression.none:
      return (bytes) => new Uint8Array(bytes);
    case Supercompression.zstd:
      return (await import('../compression/unzstd.js')).unzstd;
    case Supercompression.zlib:
      return (await import('../compression/inflate.js')).inflate;
    case Supercompression.basisLz:
      throw invalidFile('KTX2', 'it has BasisLZ supercompression, but is not ETC1S');
    default:
      throw unsupportedKtx2(`has supercompressionScheme ${scheme}`);
  }
}

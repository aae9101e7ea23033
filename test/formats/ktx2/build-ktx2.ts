import { deflateSync } from 'node:zlib';
import { u16, u32 } from '../little-endian.js';

export interface Ktx2Spec {
  vkFormat: number;
  /** Width, height, depth, layers and faces, as the header has them. */
  size?: number[];
  levels: number[][];
  scheme?: number;
  colorModel?: number;
  transfer?: number;
  flags?: number;
  metadata?: Record<string, string>;
}

/** One Zstandard frame of one stored block. */
const zstd = (bytes: number[]) => [
  ...u32(0xfd2fb528),
  0xa0,
  ...u32(bytes.length),
  ...u32((bytes.length << 3) | 1).slice(0, 3),
  ...bytes,
];

export function buildKtx2(spec: Ktx2Spec): Uint8Array {
  const { vkFormat, size = [], levels, scheme = 0, colorModel = 1, transfer = 1, flags = 0 } = spec;
  const descriptor = [
    ...u32(44, 0),
    ...u16(2, 40),
    colorModel,
    1,
    transfer,
    flags,
    ...Array(28).fill(0),
  ];
  const metadata = Object.entries(spec.metadata ?? {}).flatMap(([key, value]) => {
    const entry = Buffer.from(`${key}\0${value}\0`);
    return [...u32(entry.length), ...entry, ...Array(-entry.length & 3).fill(0)];
  });
  const packed = levels.map((level) =>
    scheme === 2 ? zstd(level) : scheme === 3 ? [...deflateSync(Uint8Array.from(level))] : level,
  );
  const descriptorAt = 80 + levels.length * 24;
  const dataAt = descriptorAt + descriptor.length + metadata.length;
  return Uint8Array.from([
    ...Buffer.from('ab4b5458203230bb0d0a1a0a', 'hex'),
    ...u32(vkFormat, 1, ...Object.assign([1, 1, 0, 0, 1], size), levels.length, scheme),
    ...u32(descriptorAt, 44, descriptorAt + 44, metadata.length, 0, 0, 0, 0),
    // The smallest level is stored first.
    ...levels.flatMap(({ length }, i) =>
      u32(dataAt + packed.slice(i + 1).flat().length, 0, packed[i].length, 0, length, 0),
    ),
    ...descriptor,
    ...metadata,
    ...packed.toReversed().flat(),
  ]);
}

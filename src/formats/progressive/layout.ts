// docs/progressive-meshes.md describes the format.

export const FORMAT = 'progressive mesh';
/** "MPMF". */
export const MAGIC = 0x464d504d;
export const VERSION = 1;
/** Magic, version, length, flags, and the counts of faces, vertices, levels and attributes. */
export const HEADER_BYTES = 32;

export const WIDE_INDICES = 1;
export const HAS_MATERIALS = 2;
export const NAMES_TOPOLOGY = 4;

/** Every part of a file starts on a multiple of four bytes. */
export function padded(bytes: number): number {
  return Math.ceil(bytes / 4) * 4;
}

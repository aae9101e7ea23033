import { findTagged, markers, type Segment } from './segments.js';

const orientationTag = 0x0112;
const shortType = 3;
const entryBytes = 12;
const upright = 1;

/** The EXIF orientation, 1 to 8. Like a browser, takes missing or broken EXIF data as upright. */
export function exifOrientation(segments: readonly Segment[]): number {
  const tiff = findTagged(segments, markers.exif, 'Exif\0')?.subarray(1);
  if (!tiff || tiff.length < 8) return upright;
  const byteOrder = String.fromCharCode(tiff[0], tiff[1]);
  if (byteOrder !== 'II' && byteOrder !== 'MM') return upright;

  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length);
  const littleEndian = byteOrder === 'II';
  const uint16 = (offset: number) => view.getUint16(offset, littleEndian);
  const directory = view.getUint32(4, littleEndian);
  if (directory + 2 > tiff.length) return upright;

  const end = Math.min(directory + 2 + uint16(directory) * entryBytes, tiff.length);
  for (let entry = directory + 2; entry + entryBytes <= end; entry += entryBytes) {
    if (uint16(entry) !== orientationTag || uint16(entry + 2) !== shortType) continue;
    const orientation = uint16(entry + 8);
    if (orientation >= 1 && orientation <= 8) return orientation;
  }
  return upright;
}

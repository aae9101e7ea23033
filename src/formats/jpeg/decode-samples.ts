import { decode } from 'jpeg-js';
import type { Limits } from '../../errors/file-limits.js';
import { invalidJpeg, unsupportedJpeg } from './jpeg-errors.js';
import { isFrameHeader, type Frame } from './read-frame.js';
import { readScans, type Scan } from './read-scans.js';
import { markers, writeSegments, type Segment } from './segments.js';

/**
 * Gives four bytes a pixel. Grey, RGB and CMYK come out as RGBA; YCbCr stays as it is, with each
 * chroma sample repeated over the pixels that it covers.
 */
export function decodeSamples(
  segments: readonly Segment[],
  frame: Frame,
  limits: Limits,
): Uint8Array {
  const scans = readScans(segments, frame, limits);
  const needed: number[] = [
    markers.huffmanTables,
    markers.quantisationTables,
    markers.restartInterval,
    markers.scan,
    // For three components, this one would make the library ignore `colorTransform`.
    ...(frame.colours === 'cmyk' ? [markers.adobe] : []),
  ];
  const file = writeSegments(segments.filter((s) => isFrameHeader(s) || needed.includes(s.marker)));
  try {
    return decode(file, {
      useTArray: true,
      colorTransform: false,
      // Only lets it stop at the last block, when the last restart interval is a short one.
      tolerantDecoding: true,
      // The size has been checked, and the library's own limits refuse ordinary photographs.
      maxResolutionInMP: Infinity,
      maxMemoryUsageInMB: Infinity,
    }).data;
  } catch (cause) {
    if (scans.some((scan) => libraryOverruns(scan, frame))) {
      throw unsupportedJpeg('uneven restart intervals in a scan of one component', { cause });
    }
    if (frame.colours === 'cmyk' && !segments.some(({ marker }) => marker === markers.adobe)) {
      throw unsupportedJpeg('four components and no Adobe segment', { cause });
    }
    throw invalidJpeg('its compressed pixel data or its tables are damaged', { cause });
  }
}

/** jpeg-js reads a short last interval on into the row of padding blocks, where there is one. */
function libraryOverruns({ components, endsEarly }: Scan, { height, unitHeight }: Frame): boolean {
  if (components.length !== 1 || !endsEarly) return false;
  const roundUp = (step: number) => Math.ceil(height / step) * step;
  return roundUp(8 * components[0].stepY) < roundUp(unitHeight);
}

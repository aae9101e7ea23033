import { invalidJpeg, unsupportedJpeg } from './jpeg-errors.js';
import { findTagged, markers, uint16At, type Segment } from './segments.js';

export interface Component {
  readonly id: number;
  /** How many pixels one sample covers, across and down. */
  readonly stepX: number;
  readonly stepY: number;
}

export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly progressive: boolean;
  readonly colours: 'grey' | 'rgb' | 'ycbcr' | 'cmyk';
  readonly components: readonly Component[];
  /** The size in pixels of a minimum coded unit, in a scan of several components. */
  readonly unitWidth: number;
  readonly unitHeight: number;
}

export function isFrameHeader({ marker }: Segment): boolean {
  return marker >> 4 === 0xc && ![markers.huffmanTables, 0xc8, 0xcc].includes(marker);
}

/** Reads and checks the frame header. */
export function readFrame(segments: readonly Segment[]): Frame {
  const headers = segments.filter(isFrameHeader);
  if (headers.length !== 1) throw invalidJpeg(`it has ${headers.length} frame headers, not one`);
  const [{ marker, body }] = headers;
  const count = body[5];
  if (body.length !== 6 + count * 3) throw invalidJpeg('its frame header has the wrong length');
  if (marker > markers.progressiveFrame) {
    throw unsupportedJpeg('arithmetic, lossless or hierarchical coding');
  }
  if (body[0] !== 8) throw unsupportedJpeg(`${body[0]}-bit samples`);
  if (![1, 3, 4].includes(count)) throw invalidJpeg(`it has ${count} colour components`);
  const height = uint16At(body, 1);
  const width = uint16At(body, 3);
  if (width === 0 || height === 0) throw invalidJpeg(`its size is ${width}×${height}`);

  const sampling = Array.from({ length: count }, (_, i) => {
    const [id, factors] = body.subarray(6 + i * 3);
    return { id, across: factors >> 4, down: factors & 15 };
  });
  if (sampling.flatMap(({ across, down }) => [across, down]).some((n) => n < 1 || n > 4)) {
    throw invalidJpeg('a sampling factor is outside 1 to 4');
  }
  const mostAcross = Math.max(...sampling.map(({ across }) => across));
  const mostDown = Math.max(...sampling.map(({ down }) => down));
  const components = sampling.map(({ id, across, down }) => ({
    id,
    stepX: mostAcross / across,
    stepY: mostDown / down,
  }));
  return {
    width,
    height,
    progressive: marker === markers.progressiveFrame,
    colours: coloursOf(components, segments),
    components,
    unitWidth: 8 * mostAcross,
    unitHeight: 8 * mostDown,
  };
}

/** The format does not say what three components mean. These are libjpeg's rules. */
function coloursOf(components: Component[], segments: readonly Segment[]): Frame['colours'] {
  if (components.length !== 3) return components.length === 1 ? 'grey' : 'cmyk';
  if (findTagged(segments, markers.jfif, 'JFIF\0')) return 'ycbcr';
  const adobeTransform = findTagged(segments, markers.adobe, 'Adobe')?.at(6);
  if (adobeTransform !== undefined) return adobeTransform === 0 ? 'rgb' : 'ycbcr';
  return String.fromCharCode(...components.map(({ id }) => id)) === 'RGB' ? 'rgb' : 'ycbcr';
}

import { MortiseError } from '../../errors/mortise-error.js';
import { invalidHdr } from './invalid-hdr.js';

/** A direction in which the file runs, in pixels of a picture whose rows start at the top left. */
export interface Axis {
  readonly length: number;
  readonly start: number;
  readonly step: number;
}

export interface Header {
  readonly width: number;
  readonly height: number;
  /** From one scanline to the next. */
  readonly across: Axis;
  /** From one pixel of a scanline to the next. */
  readonly along: Axis;
  /** What the stored values have been multiplied by. */
  readonly exposure: number;
  /** Where the pixels start. */
  readonly end: number;
}

/** Whether the bytes start as a Radiance picture does. */
export function looksLikeHdr(bytes: Uint8Array): boolean {
  return /^#\?(RADIANCE|RGBE)/.test(String.fromCharCode(...bytes.subarray(0, 10)));
}

/** Reads and checks the lines of text before the pixels. */
export function readHeader(bytes: Uint8Array): Header {
  if (!looksLikeHdr(bytes)) throw invalidHdr('it does not start with #?RADIANCE or #?RGBE');
  const decoder = new TextDecoder();
  let end = 0;
  const readLine = () => {
    const start = end;
    end = bytes.indexOf(10, start) + 1;
    if (!end) throw invalidHdr('its header is cut short');
    return decoder.decode(bytes.subarray(start, end)).trimEnd();
  };

  let exposure = 1;
  for (let line = readLine(); line; line = readLine()) {
    // An indented line is the history of another picture, so it must not match.
    const [, name, value] = /^(FORMAT|EXPOSURE)=\s*(.*)/.exec(line) ?? [];
    if (name === 'EXPOSURE') exposure *= Number(value);
    if (!(exposure > 0 && exposure < Infinity)) {
      throw invalidHdr('its EXPOSURE is not a number above 0');
    }
    if (name === 'FORMAT' && value !== '32-bit_rle_rgbe') {
      const message = `The Radiance format "${value.slice(0, 40)}" is not supported. Save it as RGBE.`;
      throw new MortiseError('format-unsupported', message);
    }
  }

  const size = /^([-+])([XY]) +(\d+) +([-+])(?!\2)[XY] +(\d+)$/.exec(readLine());
  if (!size) throw invalidHdr('its size is not written like "-Y 512 +X 1024"');
  const [, firstSign, firstAxis, lines, secondSign, length] = size;
  const inRows = firstAxis === 'Y';
  const [width, height] = (inRows ? [length, lines] : [lines, length]).map(Number);
  if (!width || !height) throw invalidHdr(`its size is ${width}×${height}`);
  // Radiance's Y points up.
  const x = axis(width, 1, (inRows ? secondSign : firstSign) === '-');
  const y = axis(height, width, (inRows ? firstSign : secondSign) === '+');
  return { width, height, across: inRows ? y : x, along: inRows ? x : y, exposure, end };
}

function axis(length: number, step: number, reversed: boolean): Axis {
  return { length, start: reversed ? (length - 1) * step : 0, step: reversed ? -step : step };
}

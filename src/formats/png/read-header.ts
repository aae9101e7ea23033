import { invalidPng } from './invalid-png.js';

export interface Header {
  readonly width: number;
  readonly height: number;
  /** Bits in one sample. */
  readonly depth: number;
  /** Samples in one pixel. */
  readonly channels: number;
  readonly indexed: boolean;
  readonly interlaced: boolean;
}

const indexedColour = 3;
const colourTypes: Partial<Record<number, { channels: number; depths: number[] }>> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  3: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

/** Reads and checks the contents of the IHDR chunk. */
export function readHeader(chunk: Uint8Array | undefined): Header {
  if (chunk?.length !== 13) throw invalidPng('it has no 13-byte IHDR chunk');
  const view = new DataView(chunk.buffer, chunk.byteOffset, chunk.length);
  const width = view.getUint32(0);
  const height = view.getUint32(4);
  const [depth, colourType, compression, filtering, interlacing] = chunk.subarray(8);

  if (width === 0 || height === 0) throw invalidPng(`its size is ${width}×${height}`);
  const layout = colourTypes[colourType];
  if (!layout?.depths.includes(depth)) {
    throw invalidPng(`there is no colour type ${colourType} with ${depth} bits`);
  }
  if (compression !== 0 || filtering !== 0 || interlacing > 1) {
    throw invalidPng('its compression, filter or interlace method is unknown');
  }
  return {
    width,
    height,
    depth,
    channels: layout.channels,
    indexed: colourType === indexedColour,
    interlaced: interlacing === 1,
  };
}

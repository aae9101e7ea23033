import { MortiseError } from '../errors/mortise-error.js';
import { ddsFormatName } from '../formats/dds/read-dds.js';
import { ktx2FormatName } from '../formats/ktx2/ktx2-format-name.js';
import { imageFormatOf, decodeImage } from '../formats/decode-image.js';
import type { TextureData } from '../imaging/texture-data.js';

export interface ImageFile {
  readonly texture: TextureData;
  readonly container: string;
  /** What a DDS or KTX2 file stores, and what the others decode to. */
  readonly storedFormat: string;
}

const FORMAT_NAMES: Partial<Record<string, (bytes: Uint8Array) => string>> = {
  dds: ddsFormatName,
  ktx2: ktx2FormatName,
};

/** Reads all of it, since a header says nothing of damage further on. */
export async function readImageFile(bytes: Uint8Array): Promise<ImageFile> {
  if (bytes.length === 0) throw new MortiseError('format-unsupported', 'It is empty.');
  const texture = await decodeImage(bytes);
  const container = imageFormatOf(bytes)?.container ?? '';
  return { texture, container, storedFormat: FORMAT_NAMES[container]?.(bytes) ?? texture.format };
}

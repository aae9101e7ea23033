import { messageOf } from '../../errors/mortise-error.js';
import { toPixels } from '../../imaging/to-pixels.js';
import { imageKind } from '../image-kind.js';
import type { MaterialMap } from '../model/material.js';
import type { Model } from '../model/model.js';
import { encodePng } from '../png/encode-png.js';
import { decodeImage } from '../decode-image.js';
import type { GltfBuilder } from './gltf-builder.js';

export interface WrittenImage {
  readonly index: number;
  readonly kind: 'png' | 'jpeg' | 'webp';
}

/** Gives a function that embeds a map's image, once, or else warns and gives undefined. */
export function createImageWriter(
  gltf: GltfBuilder,
  { images }: Model,
  warn: (warning: string) => void,
): (map: MaterialMap) => Promise<WrittenImage | undefined> {
  const written = new Map<number, WrittenImage | undefined>();

  async function write(image: number): Promise<WrittenImage | undefined> {
    const { name, bytes } = images[image];
    // The reader has already warned of a missing file.
    if (!bytes) return undefined;
    try {
      const taken = imageKind(bytes);
      const file = taken ? bytes : encodePng(toPixels(await decodeImage(bytes)));
      const kind = taken ?? 'png';
      const json = {
        name: name || undefined,
        mimeType: `image/${kind}`,
        bufferView: gltf.addView(file),
      };
      return { index: gltf.add('images', json), kind };
    } catch (error) {
      warn(`The image "${name}" is left out: ${messageOf(error)}`);
      return undefined;
    }
  }

  return async ({ image, fallbackImage }) => {
    // A fallback is a PNG or a JPEG, which needs neither an extension nor encoding.
    for (const choice of [fallbackImage ?? image, image]) {
      if (!written.has(choice)) written.set(choice, await write(choice));
      if (written.get(choice)) return written.get(choice);
    }
    return undefined;
  };
}

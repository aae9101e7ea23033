import { messageOf } from '../../errors/mortise-error.js';
import type { MeshData } from '../../geometry/mesh-data.js';
import type { Pixels } from '../../imaging/pixels.js';
import { resize } from '../../imaging/resample/resize.js';
import { toPixels } from '../../imaging/to-pixels.js';
import { uvTransform } from '../../math/uv-transform.js';
import type { MaterialMap } from '../model/material.js';
import type { ModelImage } from '../model/model.js';
import { decodeImage } from '../decode-image.js';

/** A base colour map on one mesh. It repeats. */
export interface ColorMap {
  readonly pixels: Pixels;
  readonly uvs: Float32Array;
}

export type ReadColorMap = (map: MaterialMap, mesh: MeshData) => Promise<ColorMap | undefined>;

/** Bounced light shows no finer detail, and all of a model's maps are held at once. */
const LONGEST_SIDE = 512;

/** Each image is decoded once. One that cannot be gives a warning, and no map. */
export function createColorMapReader(
  images: readonly ModelImage[],
  warn: (warning: string) => void,
): ReadColorMap {
  const decoded = new Map<number, Pixels | undefined>();

  async function decode({ name, bytes }: ModelImage): Promise<Pixels | undefined> {
    try {
      // The model's reader has already warned of a missing file.
      return bytes && reduced(toPixels(await decodeImage(bytes)));
    } catch (error) {
      warn(`The bake takes the image "${name}" for white: ${messageOf(error)}`);
      return undefined;
    }
  }

  return async (map, mesh) => {
    const image = map.fallbackImage ?? map.image;
    if (!decoded.has(image)) decoded.set(image, await decode(images[image]));
    const pixels = decoded.get(image);
    return pixels && { pixels, uvs: uvsFor(map, mesh, pixels) };
  };
}

function reduced(pixels: Pixels): Pixels {
  if (Math.max(pixels.width, pixels.height) <= LONGEST_SIDE) return pixels;
  const [width, height] = [pixels.width, pixels.height].map((side) => Math.min(side, LONGEST_SIDE));
  return resize(pixels, { width, height, srgb: true, filter: 'box' });
}

/** Transformed, and clamped if the sampler is. A mirrored map just repeats, which has the same mean. */
function uvsFor(map: MaterialMap, { attributes }: MeshData, pixels: Pixels): Float32Array {
  const stored = attributes[map.uvSet === 1 ? 'uv1' : 'uv0'];
  const m = uvTransform(map.transform);
  const clamps = [map.sampler.addressModeU, map.sampler.addressModeV].map(
    (mode) => mode === 'clamp-to-edge',
  );
  const margins = [0.5 / pixels.width, 0.5 / pixels.height];
  return new Float32Array((attributes.position.length / 3) * 2).map((_, at) => {
    const axis = at % 2;
    const [u, v] = stored ? [stored[at - axis], stored[at - axis + 1]] : [0, 0];
    const place = m[axis] * u + m[axis + 2] * v + m[axis + 4];
    if (!Number.isFinite(place)) return 0;
    return clamps[axis] ? Math.min(Math.max(place, margins[axis]), 1 - margins[axis]) : place;
  });
}

import { applyGutters } from '../../../imaging/gutters/apply-gutters.js';
import { createGutterMaps } from '../../../imaging/gutters/create-gutter-maps.js';
import { readCorners, uvsOf } from '../../../imaging/gutters/uv-layout.js';
import type { TextureData } from '../../../imaging/texture-data.js';
import type { MappedPart } from './choose-parts.js';
import type { PadSettings } from './pad-settings.js';

/** Pads the top level around the UV charts of some parts of a model. */
export function padByUvs(
  texture: TextureData,
  parts: readonly MappedPart[],
  { gutter, wrap: asked, color, warn }: PadSettings,
): TextureData {
  const uvs = parts.flatMap(cornersOf);
  const repeats = parts.every(
    ({ map }) =>
      !map || (map.sampler.addressModeU === 'repeat' && map.sampler.addressModeV === 'repeat'),
  );
  const wrap = asked ?? (repeats && uvs.some((value) => value < 0 || value > 1));
  const { width, height } = texture;
  const maps = createGutterMaps({ uvs }, { width, height, gutter, wrap });
  const { overlaps, outsideFaces } = maps;
  if (overlaps.texels > 0) {
    warn(
      `UVs overlap on ${overlaps.texels} of the texels. If the parts do not share this image, choose some with --material or --part.`,
    );
  }
  if (outsideFaces.length > 0) {
    const outcome = wrap
      ? 'The image is taken to repeat; --no-wrap clips them.'
      : 'They are clipped; give --wrap if the image repeats.';
    warn(
      `UVs lie outside 0 to 1 on ${outsideFaces.length} of the ${uvs.length / 6} faces. ${outcome}`,
    );
  }
  return applyGutters(texture, maps, color);
}

/** u and v for each corner of each face, where its material samples them. */
function cornersOf({ data, uvSet, map }: MappedPart): number[] {
  const corners = Array.from(readCorners(uvsOf(data, `uv${uvSet}`)));
  if (!map) return corners;
  const { offset, rotation, scale } = map.transform;
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  for (let at = 0; at < corners.length; at += 2) {
    const [u, v] = [corners[at] * scale[0], corners[at + 1] * scale[1]];
    corners[at] = u * cos + v * sin + offset[0];
    corners[at + 1] = v * cos - u * sin + offset[1];
  }
  return corners;
}

import { ROW_SHIFT, SHAPE } from '../sprites/sprite-layout.js';
import { spriteLibraryWgsl } from '../sprites/sprite.wgsl.js';
import { strokeWgsl } from '../strokes/stroke.wgsl.js';
import { coverWgsl } from './cover.wgsl.js';
import { ARC, FIELD, STROKE_CELL, TRIANGLE } from './shape-layout.js';
import { tapsWgsl } from './taps.wgsl.js';
import { vertexWgsl } from './vertex.wgsl.js';

/** The sprite shader, for a batch that also has shapes. */
export const shapeWgsl = (everyKind: boolean): string => /* wgsl */ `
const everyKind = ${String(everyKind)};
${spriteLibraryWgsl}${strokeWgsl}${vertexWgsl}${coverWgsl}${tapsWgsl}
fn sourceAt(in: Varyings, place: vec2f) -> vec4f {
  let dx = dpdx(in.uv);
  let dy = dpdy(in.uv);
  let kind = shapeKind(in.style);
  if kind < ${SHAPE} { return texelAt(in, place, dx, dy) * in.color; }

  let row = in.style >> ${ROW_SHIFT};
  let pixel = max(sqrt(dx * dx + dy * dy), vec2f(1e-18));
  var cover = 1.0;
  if everyKind && kind >= ${FIELD} {
    var taps = patternTaps(row, place);
    if kind == ${FIELD} { taps = fieldTaps(row, place); }
    let slope = f32(kind != ${FIELD});
    let texel = blendTaps(in, taps, dx * slope, dy * slope);
    if kind != ${FIELD} { return texel * in.color; }
    cover = fieldCover(row, texel.rgb, pixel);
  } else if everyKind && kind == ${STROKE_CELL} {
    cover = strokeCover(u32(in.bounds.y), place, in.bounds.x, sqrt(pixel.x * pixel.y));
  } else if kind != ${TRIANGLE} {
    cover = outlineCover(place, in.bounds, pixel);
    if everyKind && kind == ${ARC} { cover = arcCover(place, cover, in.bounds, rowAt(row + 1), sqrt(pixel.x * pixel.y)); }
  }
  // So that the rest of the quad writes no depth, and shows under no blend.
  if cover < 1.0 / 512 { discard; }
  return vec4f(in.color.rgb * mix(1, cover, view.premultiply), in.color.a * cover);
}
`;

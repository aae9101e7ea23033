import { KIND_MASK, ROW_SHIFT, SHAPE, SLOT_MASK } from '../sprites/sprite-layout.js';
import { spriteLibraryWgsl } from '../sprites/sprite.wgsl.js';
import { BUTT, ROUND } from '../strokes/stroke-layout.js';
import { strokeWgsl } from '../strokes/stroke.wgsl.js';
import {
  ARC,
  BOX,
  DISC,
  FIELD,
  FILLED,
  LINE,
  STROKE_CELL,
  TILED,
  TILED_TRIANGLE,
  TRIANGLE,
  WHOLE,
} from './shape-layout.js';

/** Lines, discs and boxes all reach the fragment shader as a box: half its size, radius and stroke. */
const vertexWgsl = /* wgsl */ `
fn shapeKind(style: u32) -> u32 {
  return style & select(${KIND_MASK}u, ${KIND_MASK | SLOT_MASK}u, (style & ${KIND_MASK}) == ${SHAPE});
}

// The most that one pixel can measure there, which is the room that a soft edge needs.
fn pixelAt(place: vec2f) -> f32 {
  let m = view.transform;
  let at = m * vec4f(place, 0, 1);
  let x = m[0].xy - at.xy / at.w * m[0].w;
  let y = m[1].xy - at.xy / at.w * m[1].w;
  return max(length(x), length(y)) / max(abs(sideOf(x, y)), 1e-30) * abs(at.w);
}

fn patternPlace(row: u32, place: vec2f) -> vec2f {
  return (place - rowAt(row + 2).xy) * rowAt(row + 2).z * rowAt(row + 1).zw;
}

// A large outline is four quads around its empty middle.
fn hollowCorner(side: u32, index: u32, box: vec4f, margin: f32) -> vec2f {
  let turn = (side + (index & 1)) & 3;
  let signs = vec2f(select(-1.0, 1.0, turn == 1 || turn == 2), select(-1.0, 1.0, turn > 1));
  let inner = max(box.xy - box.w - max(box.z - box.w, 0) * 0.3 - margin, vec2f());
  return signs * select(box.xy + margin, inner, (index & 2) != 0);
}

fn boxCorner(index: u32, kind: u32, pose: Pose, detail: Detail) -> Varyings {
  let row = pose.style >> ${ROW_SHIFT};
  var centre = pose.position;
  var turn = vec2f(1, 0);
  var side = f32(${WHOLE});
  var box = vec4f(vec3f(pose.rotation), detail.size.x);
  if kind < ${DISC} {
    let span = detail.size - pose.position;
    let halfWidth = pose.rotation / 2;
    let cap = kind - ${LINE};
    centre += span / 2;
    if length(span) > 0 { turn = normalize(span); }
    let halfLength = length(span) / 2 + select(halfWidth, 0, cap == ${BUTT});
    box = vec4f(halfLength, halfWidth, select(0, halfWidth, cap == ${ROUND}), ${FILLED});
  } else if kind != ${DISC} {
    if pose.rotation != 0 { turn = vec2f(cos(pose.rotation), sin(pose.rotation)); }
    box = detail.size.xxxy;
    if kind == ${BOX} {
      let more = rowAt(row + 1);
      box = vec4f(detail.size, more.xy);
      side = more.z;
    }
  }
  let margin = pixelAt(centre);
  var offset = (vec2f(vec2u(index, index >> 1) & vec2u(1)) * 2 - 1) * (box.xy + margin);
  if side != ${WHOLE} { offset = hollowCorner(u32(side), index, box, margin); }
  let place = centre + turn * offset.x + vec2f(-turn.y, turn.x) * offset.y;
  return varyingsAt(place, detail, offset, box, pose.style);
}

@vertex fn spriteVertex(@builtin(vertex_index) index: u32) -> Varyings {
  let pose = poses[index >> 2];
  let kind = shapeKind(pose.style);
  let row = pose.style >> ${ROW_SHIFT};
  let far = (vec2u(index, index >> 1) & vec2u(1)) != vec2u();
  if kind < ${SHAPE} || (everyKind && (kind == ${FIELD} || kind == ${TILED})) {
    var out = spriteCorner(index, select(0, ~0u, kind < ${SHAPE}));
    if everyKind && kind == ${TILED} { out.uv = patternPlace(row, vec2f(far) * details[index >> 2].size); }
    return out;
  }
  let words = table[row];
  var detail = Detail(bitcast<vec2f>(words.xy), bitcast<f32>(words.z), words.w);
  if everyKind && kind == ${STROKE_CELL} {
    let place = select(pose.position, detail.size, far);
    return varyingsAt(place, detail, place, vec4f(pose.rotation, rowAt(row + 1).xxx), pose.style);
  }
  if kind == ${TRIANGLE} || kind == ${TILED_TRIANGLE} {
    if everyKind && kind == ${TILED_TRIANGLE} { detail = details[index >> 2]; }
    let place = select(select(pose.position, detail.size, far.x), rowAt(u32(pose.rotation)).xy, far.y);
    if !everyKind || kind == ${TRIANGLE} { return varyingsAt(place, detail, place, vec4f(), pose.style); }
    let bounds = vec4f(rowAt(row).xy + 0.5, rowAt(row).xy + rowAt(row).zw - 0.5) * rowAt(row + 1).zwzw;
    return varyingsAt(place, detail, patternPlace(row, place), bounds, pose.style);
  }
  return boxCorner(index, kind, pose, detail);
}
`;

/** A shape thinner than a pixel fades, so that it keeps the amount of ink that its area gives it. */
const coverWgsl = /* wgsl */ `
fn boxCover(p: vec2f, half: vec2f, radius: f32, pixel: vec2f) -> f32 {
  let most = saturate(2 * half / pixel);
  let outside = abs(p) - half;
  let q = outside + radius;
  if radius > 0 && min(q.x, q.y) > 0 {
    return min(edgeCover(length(q) - radius, length(normalize(q) * pixel)), most.x * most.y);
  }
  let cover = min(saturate(0.5 - outside / pixel), most);
  return cover.x * cover.y;
}

fn outlineCover(p: vec2f, box: vec4f, pixel: vec2f) -> f32 {
  let cover = boxCover(p, box.xy, box.z, pixel);
  if box.w == ${FILLED} { return cover; }
  return cover - boxCover(p, box.xy - box.w, box.z - box.w, pixel);
}

fn arcCover(place: vec2f, ring: f32, box: vec4f, arc: vec4f, pixel: f32) -> f32 {
  let p = vec2f(place.x, abs(place.y));
  if arc.z == ${ROUND} {
    let cap = edgeCover(distance(p, arc.xy * (box.x - box.w / 2)) - box.w / 2, pixel);
    return select(ring, min(cap, ring), sideOf(arc.xy, p) > 0);
  }
  // Where the two edges are nearly one line, their shares of the pixel add up.
  let near = edgeCover(sideOf(arc.xy, p), pixel);
  let far = edgeCover(sideOf(arc.xy, vec2f(p.x, -p.y)), pixel);
  if arc.x > 0 { return ring * mix(min(near, far), saturate(near + far - 1), arc.x); }
  return ring * mix(max(near, far), saturate(near + far), -arc.x);
}

fn strokeCover(list: u32, place: vec2f, halfWidth: f32, pixel: f32) -> f32 {
  var cover = 0.0;
  for (var at = listWord(list, 0); at > 0 && cover < 1; at--) {
    cover = max(cover, pieceCover(listWord(list, at), place, halfWidth, pixel));
  }
  return cover;
}
`;

/** Filters by hand where the sampler cannot: across a pattern's seam, and a field under point sampling. */
const textureWgsl = /* wgsl */ `
struct Taps { near: vec2f, far: vec2f, share: vec2f }

fn patternTaps(row: u32, place: vec2f) -> Taps {
  let source = rowAt(row);
  let texelSize = rowAt(row + 1).zw;
  let at = fract(place / texelSize / source.zw) * source.zw;
  let near = clamp(at, vec2f(0.5), source.zw - 0.5);
  let share = abs(at - near) * rowAt(row + 2).w;
  let far = select(near, source.zw - near, share > vec2f());
  return Taps((source.xy + near) * texelSize, (source.xy + far) * texelSize, share);
}

fn fieldTaps(row: u32, place: vec2f) -> Taps {
  let texelSize = rowAt(row + 1).zw;
  let at = place / texelSize - 0.5;
  return Taps((floor(at) + 0.5) * texelSize, (floor(at) + 1.5) * texelSize, fract(at));
}

fn blendTaps(in: Varyings, taps: Taps, dx: vec2f, dy: vec2f) -> vec4f {
  var sum = vec4f();
  for (var tap = 0u; tap < 4; tap++) {
    let far = (vec2u(tap) & vec2u(1, 2)) != vec2u();
    let share = select(1 - taps.share, taps.share, far);
    if share.x * share.y > 0 { sum += texelAt(in, select(taps.near, taps.far, far), dx, dy) * share.x * share.y; }
  }
  return sum;
}

fn fieldCover(row: u32, texel: vec3f, pixel: vec2f) -> f32 {
  let median = max(min(texel.r, texel.g), min(max(texel.r, texel.g), texel.b));
  let range = rowAt(row + 2).x * dot(rowAt(row + 1).zw / pixel, vec2f(0.5));
  return saturate((median - 0.5) * max(range, 1) + 0.5);
}
`;

/** The sprite shader, for a batch that also has shapes. */
export const shapeWgsl = (everyKind: boolean): string => /* wgsl */ `
const everyKind = ${String(everyKind)};
${spriteLibraryWgsl}${strokeWgsl}${vertexWgsl}${coverWgsl}${textureWgsl}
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

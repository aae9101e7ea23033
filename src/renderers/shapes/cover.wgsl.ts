import { ROUND } from '../strokes/stroke-layout.js';
import { FILLED } from './shape-layout.js';

/** A shape thinner than a pixel fades, so that it keeps the amount of ink that its area gives it. */
export const coverWgsl = /* wgsl */ `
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

import { strokeWgsl } from '../strokes/stroke.wgsl.js';

/** Four corners in pixels; its list, half its width and two over the viewport's size; its colour. */
export const QUAD_WORDS = 16;
export const VERTICES_PER_QUAD = 6;

export const lineWgsl = /* wgsl */ `${strokeWgsl}
struct Varyings {
  @builtin(position) position: vec4f,
  @location(0) place: vec2f,
  @location(1) @interpolate(flat, either) row: u32,
}
struct Output { @location(0) color: vec4f, @builtin(frag_depth) depth: f32 }

@group(0) @binding(0) var<storage> table: array<vec4f>;
fn rowAt(row: u32) -> vec4f { return table[row]; }

@vertex fn vertex(@builtin(vertex_index) index: u32) -> Varyings {
  let row = index / ${VERTICES_PER_QUAD} * 4;
  let corner = array(0u, 1, 2, 2, 1, 3)[index % ${VERTICES_PER_QUAD}];
  let pair = table[row + (corner >> 1)];
  let place = select(pair.xy, pair.zw, (corner & 1) != 0);
  let clip = place * table[row + 2].zw - 1;
  return Varyings(vec4f(clip.x, -clip.y, 0, 1), place, row);
}

@fragment fn fragment(in: Varyings) -> Output {
  let list = u32(table[in.row + 2].x);
  var cover = 0.0;
  var depth = 1.0;
  for (var at = listWord(list, 0); at > 0; at--) {
    let row = listWord(list, at);
    let own = pieceCover(row, in.place, table[in.row + 2].y, 1);
    let along = saturate(dot(in.place - table[row].xy, table[row].zw) / max(table[row + 1].x, 1e-6));
    if own > 0 { depth = min(depth, mix(table[row + 2].y, table[row + 2].z, along)); }
    cover = max(cover, own);
  }
  return Output(table[in.row + 3] * cover, saturate(depth));
}
`;

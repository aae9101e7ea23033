import { KIND_MASK, ROW_SHIFT, SHAPE, SLOT_MASK } from '../sprites/sprite-layout.js';
import { BUTT, ROUND } from '../strokes/stroke-layout.js';
import {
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
export const vertexWgsl = /* wgsl */ `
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

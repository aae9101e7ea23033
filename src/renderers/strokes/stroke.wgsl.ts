import { BEVEL_JOIN, BUTT, ROUND, ROUND_JOIN } from './stroke-layout.js';

/**
 * How much of a pixel a stroke covers. Whatever includes it declares `rowAt`. Where pieces meet,
 * they end sharply and overlap by a hair, since two soft edges would show as a seam.
 */
export const strokeWgsl = /* wgsl */ `
fn edgeCover(outside: f32, pixel: f32) -> f32 { return saturate(0.5 - outside / pixel); }
fn sideOf(direction: vec2f, p: vec2f) -> f32 { return direction.x * p.y - direction.y * p.x; }

fn pieceCover(row: u32, place: vec2f, halfWidth: f32, pixel: f32) -> f32 {
  let direction = rowAt(row).zw;
  let piece = rowAt(row + 1);
  let start = piece.y;
  let next = piece.zw;
  let end = rowAt(row + 2).x;
  let fromStart = place - rowAt(row).xy;
  let fromEnd = fromStart - direction * piece.x;
  let before = -dot(fromStart, direction);
  let beyond = dot(fromEnd, direction);
  let hair = pixel / 64;

  var away = abs(sideOf(direction, fromStart));
  var along = 1.0;
  if start == ${BUTT} { along = edgeCover(before, pixel); }
  else if start == ${ROUND} { if before > 0 { away = length(fromStart); } }
  else if before > hair { return 0; }

  if end == ${BUTT} { along = max(along + edgeCover(beyond, pixel) - 1, 0); }
  else if end == ${ROUND} { if beyond > 0 { away = length(fromEnd); } }
  else if beyond > hair {
    if dot(fromEnd, next) > hair { return 0; }
    away = max(away, abs(sideOf(next, fromEnd)));
    if end == ${ROUND_JOIN} { away = length(fromEnd); }
    if end == ${BEVEL_JOIN} {
      let bevel = halfWidth * length(direction + next) / 2;
      away = max(away, dot(fromEnd, normalize(direction - next)) - bevel + halfWidth);
    }
  }
  return along * min(edgeCover(away - halfWidth, pixel), 2 * halfWidth / pixel);
}

fn listWord(list: u32, at: u32) -> u32 { return u32(rowAt(list + (at >> 2))[at & 3]); }
`;

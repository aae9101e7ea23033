import { ShaderMaterial } from '../../effects/shader-material.js';
import { stockEffect } from '../../effects/stock/stock-effect.js';
import type { Fxaa, PostEffect } from '../../interfaces/post-effect.js';

/**
 * After Lottes, "FXAA", 2009: find which way an edge runs, walk along it to both of its ends, and
 * sample across it by as much as the nearer end says the true edge covers.
 */
const wgsl = /* wgsl */ `
fn luma(in: Varyings, offset: vec2f) -> f32 {
  let c = sourceAt(in, in.uv + offset / sourceSize());
  return dot(c.rgb, vec3f(0.299, 0.587, 0.114)) + (1 - c.a) / 2;
}

fn edgeEnd(in: Varyings, start: vec2f, along: vec2f, level: f32, change: f32) -> vec2f {
  var end = vec2f();
  for (var taken = 0; taken < 10 && abs(end.y) < change; taken++) {
    end.x += select(1, f32(taken) - 2, taken > 3);
    end.y = luma(in, start + along * end.x) - level;
  }
  return end;
}

@fragment fn fragment(in: Varyings) -> @location(0) vec4f {
  let middle = luma(in, vec2f());
  let sides = vec4f(luma(in, vec2f(-1, 0)), luma(in, vec2f(1, 0)), luma(in, vec2f(0, -1)), luma(in, vec2f(0, 1)));
  let most = max(middle, max(max(sides.x, sides.y), max(sides.z, sides.w)));
  let contrast = most - min(middle, min(min(sides.x, sides.y), min(sides.z, sides.w)));
  if contrast < max(material.leastContrast, most / 8) { return sourceColor(in); }

  let corners = vec4f(luma(in, vec2f(-1, -1)), luma(in, vec2f(1, -1)), luma(in, vec2f(-1, 1)), luma(in, vec2f(1, 1)));
  let down = vec3f(corners.x + corners.z, sides.z + sides.w, corners.y + corners.w) - 2 * vec3f(sides.x, middle, sides.y);
  let over = vec3f(corners.x + corners.y, sides.x + sides.y, corners.z + corners.w) - 2 * vec3f(sides.z, middle, sides.w);
  let level = dot(abs(down), vec3f(1, 2, 1)) >= dot(abs(over), vec3f(1, 2, 1));
  let pair = select(sides.xy, sides.zw, level);
  let backwards = abs(pair.x - middle) >= abs(pair.y - middle);
  let other = select(pair.y, pair.x, backwards);
  let along = select(vec2f(0, 1), vec2f(1, 0), level);
  let across = along.yx * select(1.0, -1.0, backwards);

  let edge = (middle + other) / 2;
  let before = edgeEnd(in, across / 2, -along, edge, abs(other - middle) / 4);
  let after = edgeEnd(in, across / 2, along, edge, abs(other - middle) / 4);
  let nearer = select(after, before, before.x < after.x);
  let covered = select(0, 0.5 - (nearer.x - 0.5) / (before.x + after.x - 1), (nearer.y < 0) != (middle < edge));
  let speck = smoothstep(0, 1, abs(dot(sides * 2 + corners, vec4f(1)) / 12 - middle) / contrast);
  return sourceAt(in, in.uv + across * max(covered, speck * speck / 2) / sourceSize());
}
`;

const effect = stockEffect({ name: 'FXAA', wgsl, parameters: { leastContrast: 1 / 32 } });

export class FxaaEffect implements Fxaa, PostEffect {
  enabled = true;
  /** Before other display effects, whose grain and lines it would blur. */
  readonly order = -100;
  readonly material = new ShaderMaterial(effect);
}

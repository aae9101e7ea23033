import { FRAME_WORDS } from './read-frames.js';
import * as At from './table-layout.js';

/**
 * Colour is premultiplied, and additive light has no alpha, so one blend serves both kinds and
 * light never hides what post effects put behind it. A disc is never drawn under `leastPixels`
 * wide, where it would flicker: it is dimmed instead.
 */
export function billboardWgsl(): string {
  return /* wgsl */ `
const leastPixels = 2.5;

struct Billboard {
  @builtin(position) position: vec4f,
  @location(0) uv: vec2f,
  @location(1) @interpolate(flat, either) color: vec4f,
  @location(2) @interpolate(flat, either) bounds: vec4f,
}

fn frameOf(p: Particle) -> u32 {
  let first = u32(word(${At.FRAMES_AT}));
  let share = select(p.age / p.life, chance(p.seed, 4), material.randomFrame != 0);
  return first + ${FRAME_WORDS} * oneOf((u32(word(${At.FIELDS_AT})) - first) / ${FRAME_WORDS}, share);
}

@vertex fn vertex(p: Particle, @builtin(vertex_index) index: u32) -> Billboard {
  var right = vec3f(1, 0, 0);
  var down = vec3f(0, 1, 0);
  var facing = vec3f(0, 0, -1);
  if !isFlat() {
    right = vec3f(camera.view[0].x, camera.view[1].x, camera.view[2].x);
    down = -vec3f(camera.view[0].y, camera.view[1].y, camera.view[2].y);
    facing = toViewer(p.position);
  }
  let look = lookAt(p, p.age);
  var width = within(material.size, p.seed, 1) * p.scale * look.size;
  var tail = 0.0;
  var alpha = look.color.a * material.alpha;

  if material.stretch > 0 {
    let velocity = p.velocity + inSpace(word3(${At.WIND}));
    let seen = velocity - facing * dot(velocity, facing);
    let handedness = sign(dot(cross(right, facing), down));
    right = unitOr(seen, right);
    down = cross(right, facing) * handedness;
    tail = length(seen) * min(material.stretch, p.age);
  } else {
    let angle = within(material.rotation, p.seed, 2) + within(material.spin, p.seed, 3) * p.age;
    let turn = (fract(angle / 6.28318531 + 0.5) - 0.5) * 6.28318531;
    let upright = right;
    right = upright * cos(turn) + down * sin(turn);
    down = down * cos(turn) - upright * sin(turn);
  }

  var out: Billboard;
  out.uv = quadCorner(index) / 2 + 0.5;
  var corner = out.uv - 0.5;
  if textureIsSet {
    let frame = frameOf(p);
    corner = word2(frame) + word2(frame + 2) * out.uv.x + word2(frame + 4) * out.uv.y;
    let texels = vec2f(textureDimensions(texture));
    let source = vec4f(word2(frame + 6), word2(frame + 8));
    out.uv = (source.xy + source.zw * out.uv) / texels;
    out.bounds = vec4f(source.xy + 0.5, source.xy + source.zw - 0.5) / texels.xyxy;
  } else {
    let pixels = length((camera.viewProjection * vec4f(down, 0)).xy * camera.viewport.zw) / 2;
    let drawn = max(width, leastPixels * abs(toClip(p.position).w) / pixels);
    alpha *= width * (width + tail) / max(drawn * (drawn + tail), 1e-30);
    width = drawn;
  }
  out.position = toClip(p.position + right * (corner.x * (width + tail) - tail / 2) + down * corner.y * width);

  var color = toLinear(look.color.rgb) * material.intensity;
  if !targetIsLinear() { color = toSrgb(color); }
  out.color = vec4f(color, material.hides) * alpha;
  return out;
}

@fragment fn fragment(in: Billboard) -> @location(0) vec4f {
  if !textureIsSet {
    let fade = saturate(1 - 4 * dot(in.uv - 0.5, in.uv - 0.5));
    return in.color * fade * fade;
  }
  let uv = clamp(in.uv, in.bounds.xy, in.bounds.zw);
  let texel = textureSampleGrad(texture, textureSampler, uv, dpdx(in.uv), dpdy(in.uv));
  if textureIsLinear { return outputLinear(texel) * in.color; }
  return outputSrgb(texel) * in.color;
}
`;
}

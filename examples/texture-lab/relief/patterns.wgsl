// Patterns that tile. `color` and `height` are each the entry point of a fill.

const TAU = 6.2831853;

struct Point { color: vec3f, height: f32 }

/** Three numbers from 0 to 1 for a cell, which repeat with the texture. */
fn random(cell: vec2f) -> vec3f {
  let wrapped = vec2u(cell + parameters.repeats * 4) % u32(parameters.repeats);
  var bits = (wrapped.x * 73856093u + 1u) ^ (wrapped.y * 19349663u + 7u);
  bits = (bits ^ (bits >> 15)) * 2246822519u;
  bits = (bits ^ (bits >> 13)) * 3266489917u;
  return unpack4x8unorm(bits ^ (bits >> 16)).xyz;
}

/** A ring of colours, which the hue slider turns. */
fn paint(shade: f32) -> vec3f {
  return vec3f(0.58, 0.54, 0.56) + vec3f(0.36, 0.22, 0.24) *
    cos(TAU * (shade + parameters.hue + vec3f(0, 0.16, 0.36)));
}

fn cobbles(at: vec2f) -> Point {
  var nearest = 9.0;
  var second = 9.0;
  var shade = 0.0;
  for (var index = 0; index < 9; index++) {
    let cell = floor(at) + vec2f(f32(index % 3 - 1), f32(index / 3 - 1));
    let dice = random(cell);
    let away = distance(at, cell + 0.2 + dice.xy * 0.6);
    second = min(second, max(away, nearest));
    if away < nearest { nearest = away; shade = dice.z; }
  }
  let edge = second - nearest;
  let stone = smoothstep(0.03, 0.08, edge);
  let height = smoothstep(0, 0.3, edge) * (1 - nearest * nearest * 0.9);
  return Point(mix(vec3f(0.16, 0.15, 0.2), paint(shade * 0.7 - 0.2), stone), height);
}

fn scales(at: vec2f) -> Point {
  // Two rows to a cell. Each lies over the one below it.
  var row = floor(at.y * 2);
  var center = vec2f(round(at.x - row / 2) + row / 2, row / 2);
  if distance(at, center) > 0.5 {
    row += 1;
    center = vec2f(round(at.x - row / 2) + row / 2, row / 2);
  }
  let reach = distance(at, center) * 2;
  let rim = 1 - smoothstep(0.88, 1, reach);
  let height = (0.5 + (at.y - center.y) * 0.9 + 0.02 * cos(reach * TAU * 4)) * rim;
  let shade = 0.62 - reach * 0.2 + random(floor(center)).x * 0.15;
  return Point(paint(shade) * (0.35 + 0.65 * rim), height);
}

fn weave(at: vec2f) -> Point {
  let phase = at * TAU;
  let across = sin(phase);
  let thread = smoothstep(vec2f(0.25), vec2f(0.9), abs(across));
  let rise = 0.65 + 0.3 * vec2f(sign(across.x) * across.y, -sign(across.y) * across.x);
  let heights = thread * (rise + 0.012 * cos(phase * 12));
  let height = max(heights.x, heights.y);
  let shade = select(-0.1, 0.5, heights.x > heights.y);
  return Point(paint(shade) * (0.25 + 0.8 * sqrt(height)), height);
}

fn dunes(at: vec2f) -> Point {
  let drift = sin(at.x * TAU / parameters.repeats * 2) * 0.4 + sin((at.x + at.y) * TAU) * 0.04;
  let height = 1 - abs(sin((at.y + drift) * TAU / 2));
  return Point(paint(0.2 - height * 0.35), height);
}

fn pattern(uv: vec2f) -> Point {
  let sway = sin(uv.yx * TAU * 2 + 1) + sin(uv.yx * TAU * 3) * 0.6;
  let at = (uv + sway * parameters.warp * 0.04) * parameters.repeats;
  switch u32(parameters.pattern) {
    case 0: { return cobbles(at); }
    case 1: { return scales(at); }
    case 2: { return weave(at); }
    default: { return dunes(at); }
  }
}

fn color(uv: vec2f) -> vec3f { return pattern(uv).color; }

fn height(uv: vec2f) -> vec3f { return vec3f(pattern(uv).height); }

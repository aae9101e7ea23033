import { MOST_VERTICES } from '../../effects/streams/primitives.js';
import { SHAPES } from './read-birth.js';
import * as At from './table-layout.js';

const isShape = (name: (typeof SHAPES)[number]): string =>
  `material.shape == ${SHAPES.indexOf(name)}`;

/**
 * The stages that make particles: `spawn` from the CPU's orders, and `breed` from a parent. Both
 * run before `advance`, and give a newborn the time that it must wait as a negative age.
 */
export function birthWgsl(): string {
  return /* wgsl */ `
const PI = 3.14159265;

// A direction at right angles to the axis. In 2D there are only two.
fn across(axis: vec3f, share: f32) -> vec3f {
  if isFlat() { return vec3f(-axis.y, axis.x, 0) * select(1.0, -1.0, share < 0.5); }
  let side = normalize(cross(axis, select(vec3f(1, 0, 0), vec3f(0, 1, 0), abs(axis.x) > 0.7)));
  return side * cos(2 * PI * share) + cross(axis, side) * sin(2 * PI * share);
}

// Even shares give directions that are spread evenly, up to that angle from the axis.
fn tilted(axis: vec3f, side: vec3f, most: f32, share: f32) -> vec3f {
  if most == 0 { return axis; }
  if isFlat() { return normalize(axis * cos(most * share) + side * sin(most * share)); }
  let half = sin(most / 2);
  let fall = saturate(half * half * share);
  return axis * (1 - 2 * fall) + side * 2 * sqrt(fall * (1 - fall));
}

fn newborn(seed: u32, pose: mat4x3f) -> Particle {
  var heading = material.direction;
  let side = across(heading, chance(seed, 8));
  let anyWay = tilted(heading, side, PI, chance(seed, 9));
  let share = max(chance(seed, 10), material.hollow);
  var place = vec3f();
  if ${isShape('box')} {
    place = vec3f(chance(seed, 11), chance(seed, 12), chance(seed, 13)) * 2 - 1;
  } else if ${isShape('cone')} {
    place = side * select(sqrt(share), share, isFlat());
    heading = tilted(heading, side, material.coneAngle, share);
  } else if isFlat() {
    place = anyWay * sqrt(share);
  } else if ${isShape('circle')} {
    place = side * sqrt(share);
  } else {
    place = anyWay * pow(max(share, 1e-9), 1.0 / 3);
  }
  let offset = inSpace(place * material.reach);
  if material.outward != 0 { heading = unitOr(offset, unitOr(inSpace(place), anyWay)); }
  heading = tilted(heading, across(heading, chance(seed, 14)), material.spread, chance(seed, 15));

  var p: Particle;
  p.position = inSpace(pose * vec4f(offset, 1));
  p.velocity = inSpace(pose * vec4f(heading * within(material.speed, seed, 16), 0));
  p.life = within(material.life, seed, 17);
  let sides = vec3f(length(pose[0]), length(pose[1]), length(pose[2]));
  p.scale = select((sides.x + sides.y + sides.z) / 3, (sides.x + sides.y) / 2, isFlat());
  p.seed = seed;
  return p;
}

fn order(at: u32) -> f32 { return table[u32(material.ordersAt) + at]; }
fn order3(at: u32) -> vec3f { return vec3f(order(at), order(at + 1), order(at + 2)); }

fn axisBetween(at: u32, share: f32) -> vec3f {
  let before = order3(at + ${At.FROM});
  let after = order3(at + ${At.TO});
  return unitOr(mix(before, after, share), unitOr(after, after)) * mix(length(before), length(after), share);
}

fn spawn(index: u32) {
  var low = 0u;
  var high = u32(material.orders);
  while high - low > 1 {
    let middle = (low + high) / 2;
    if order(middle * ${At.ORDER_WORDS} + ${At.AMOUNT}) <= f32(index) { low = middle; } else { high = middle; }
  }
  let at = low * ${At.ORDER_WORDS};
  let share = saturate(order(at + ${At.FIRST}) + order(at + ${At.INTERVAL}) * (f32(index) - order(at + ${At.AMOUNT})));
  let start = order3(at + ${At.FROM + At.ORIGIN});
  let origin = start + (order3(at + ${At.TO + At.ORIGIN}) - start) * share;
  let pose = mat4x3f(axisBetween(at, share), axisBetween(at + 3, share), axisBetween(at + 6, share), origin);
  var p = newborn(hash(hash(u32(material.seed)) + index), pose);
  p.velocity += inSpace(order3(at + ${At.VELOCITY}));
  p.age = -share * material.elapsed;
  p.tint = u32(order(at + ${At.TINT}));
  emit(p);
}

fn bear(start: Particle, age: f32, first: u32, count: u32) {
  let parent = moved(start, max(age - max(start.age, 0), 0));
  let size = parent.scale;
  let pose = mat4x3f(vec3f(size, 0, 0), vec3f(0, size, 0), vec3f(0, 0, size), parent.position);
  var tint = 0xffffffu;
  if material.inheritColor != 0 { tint = pack4x8unorm(lookAt(parent, age).color.bgra); }
  let family = hash(parent.seed ^ hash(u32(material.seed)));
  for (var index = first; index < first + count; index++) {
    var p = newborn(hash(family + index), pose);
    p.velocity += parent.velocity * material.inheritVelocity;
    p.age = -clamp(age - start.age, 0, material.elapsed);
    p.tint = tint;
    emit(p);
  }
}

fn breed(parent: Particle) {
  let age = parent.age + material.elapsed;
  let luck = chance(parent.seed ^ u32(material.seed), 18);
  let rate = material.trailRate;
  // Each trail has a phase of its own, or those of one burst would make rings.
  var turn = u32(max(parent.age, 0) * rate + luck);
  var end = min(u32(clamp(age, 0, parent.life) * rate + luck), turn + ${MOST_VERTICES});
  var litter = 1u;
  if rate == 0 {
    end = u32(age >= parent.life);
    litter = u32(material.litter.x) + oneOf(u32(material.litter.y - material.litter.x) + 1, luck);
  }
  // One call, since a compiler copies all that it reaches for each.
  for (; turn < end; turn++) {
    bear(parent, select((f32(turn + 1) - luck) / max(rate, 1e-9), parent.life, rate == 0), turn, litter);
  }
}
`;
}

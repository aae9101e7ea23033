import * as At from './table-layout.js';

/**
 * Gravity, drag and wind are solved exactly, so a path does not depend on the step. Other forces
 * are taken at the middle of the step, which is a leapfrog. Each part of the turbulence is constant
 * along its own direction, so it has no sinks for particles to gather in.
 */
export function motionWgsl(): string {
  return /* wgsl */ `
fn waves(q: vec3f, phase: f32) -> vec3f {
  return sin(q.yzx + phase + vec3f(0, 2, 4)) + cos(q.zxy * 1.31 - phase + vec3f(1, 3, 5));
}

fn turbulence(position: vec3f) -> vec3f {
  let q = position * word(${At.EDDY_FREQUENCY});
  let phase = word(${At.EDDY_PHASE});
  let turn = mat3x3f(0.8, 0.6, 0, -0.6, 0.8, 0, 0, 0, 1);
  return (waves(q * 0.83, phase) + waves(turn * q * 1.73 + 7, phase * 2) * turn * 0.6) / 2;
}

fn acceleration(position: vec3f) -> vec3f {
  var sum = word3(${At.GRAVITY});
  if word(${At.TURBULENCE}) != 0 { sum += turbulence(position) * word(${At.TURBULENCE}); }
  for (var at = u32(word(${At.FIELDS_AT})); at < u32(word(${At.END_AT})); at += ${At.FIELD_WORDS}) {
    let axis = word3(at + ${At.FIELD_AXIS});
    let offset = inSpace(position - word3(at + ${At.FIELD_POSITION}));
    let way = select(cross(axis, offset), -offset, all(axis == vec3f()));
    let left = saturate(1 - length(way) * word(at + ${At.FIELD_FADE}));
    sum += unitOr(way, vec3f()) * word(at + ${At.FIELD_STRENGTH}) * left;
  }
  return inSpace(sum);
}

fn moved(start: Particle, time: f32) -> Particle {
  let drag = word(${At.DRAG});
  let x = drag * time;
  // The integrals of the decay, once and twice. Their series is exact where the closed form is not.
  var second = 0.5 - x * (1.0 / 6 - x * (1.0 / 24 - x * (1.0 / 120 - x / 720)));
  var first = 1 - x * second;
  if x > 0.25 { first = (1 - exp(-x)) / x; second = (1 - first) / x; }
  let drift = (start.velocity + inSpace(word3(${At.WIND}))) * time;
  let change = (acceleration(start.position + drift / 2) - start.velocity * drag) * time;
  var p = start;
  p.position += drift + change * time * second;
  p.velocity += change * first;
  return p;
}

fn advance(start: Particle) {
  let age = start.age + material.elapsed;
  if age >= start.life { return; }
  var p = moved(start, material.elapsed + min(start.age, 0));
  p.age = age;
  emit(p);
}
`;
}

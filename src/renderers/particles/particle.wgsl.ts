import { STOP_WORDS } from './read-stops.js';
import * as At from './table-layout.js';

/** What a stream buffer keeps of a particle. All else follows from its seed and its age. */
export const ATTRIBUTES = {
  position: 'vec3f',
  velocity: 'vec3f',
  /** Below 0 for one that is to be born later in this update. */
  age: 'f32',
  life: 'f32',
  scale: 'f32',
  seed: 'u32',
  tint: 'u32',
} as const;

/**
 * What the stages and the billboards share. The hash is PCG, from Jarzynski and Olano, "Hash
 * Functions for GPU Rendering", 2020.
 */
export function particleWgsl(): string {
  const members = Object.entries(ATTRIBUTES).map(([name, type]) => `${name}: ${type}`);
  return /* wgsl */ `
struct Particle { ${members.join(', ')} }
struct Stop { size: f32, color: vec4f }

fn hash(value: u32) -> u32 {
  let state = value * 747796405u + 2891336453u;
  let word = ((state >> ((state >> 28) + 4)) ^ state) * 277803737u;
  return (word >> 22) ^ word;
}

fn chance(seed: u32, which: u32) -> f32 { return f32(hash(seed + which * 0x9e3779b9u) >> 8) / 16777216; }
fn within(range: vec2f, seed: u32, which: u32) -> f32 { return range.x + (range.y - range.x) * chance(seed, which); }
fn oneOf(count: u32, share: f32) -> u32 { return min(u32(share * f32(count)), count - 1); }

fn word(at: u32) -> f32 { return table[u32(material.tableAt) + at]; }
fn word2(at: u32) -> vec2f { return vec2f(word(at), word(at + 1)); }
fn word3(at: u32) -> vec3f { return vec3f(word2(at), word(at + 2)); }
fn inSpace(v: vec3f) -> vec3f { return vec3f(v.xy, v.z * word(${At.THICKNESS})); }
fn isFlat() -> bool { return word(${At.THICKNESS}) == 0; }

fn unitOr(v: vec3f, otherwise: vec3f) -> vec3f {
  let squared = dot(v, v);
  return select(otherwise, v * inverseSqrt(max(squared, 1e-24)), squared > 1e-24);
}

fn lookAt(p: Particle, age: f32) -> Stop {
  let share = saturate(age / p.life);
  let colors = u32(word(${At.COLORS_AT}));
  var before = ${At.STOPS}u;
  while before + ${2 * STOP_WORDS} < colors && word(before + ${STOP_WORDS}) <= share { before += ${STOP_WORDS}; }
  let after = before + ${STOP_WORDS};
  let amount = saturate((share - word(before)) / max(word(after) - word(before), 1e-9));
  let color = mix(vec4f(word3(before + 2), word(before + 5)), vec4f(word3(after + 2), word(after + 5)), amount);
  let own = word3(colors + 3 * oneOf((u32(word(${At.FRAMES_AT})) - colors) / 3, chance(p.seed, 0)));
  return Stop(mix(word(before + 1), word(after + 1), amount), color * vec4f(own * unpack4x8unorm(p.tint).bgr, 1));
}
`;
}

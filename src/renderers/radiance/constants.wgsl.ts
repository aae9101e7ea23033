import { LIGHT_WORDS } from '../lighting/light-layout.js';
import { COEFFICIENTS, harmonicsWgsl } from './harmonics.wgsl.js';
import { jobWgsl } from './job.js';
import { POINTS } from './sphere-points.js';

/** A run of more instances is dispatched in several lines of so many. */
export const INSTANCES_IN_LINE = 32768;

/**
 * A workgroup finds one instance's light in its mesh's space, and dots each vector of the transfer
 * with it. Nothing rotates coefficients. The light has six bands at most, so its values at the
 * `spherePoints` give them exactly, and those points can be turned, or mirrored.
 *
 * A lamp is a spike cut off at the transfer's order, and scaled so that a white surface that faces
 * it shows its illuminance over π, as under `PbrEffect`.
 */
export const constantsWgsl = /* wgsl */ `${harmonicsWgsl}${jobWgsl}
struct MeshObject { rows: mat3x4f, rest: vec4u }
struct SpherePoint { direction: vec4f, shares: array<f32, ${COEFFICIENTS}> }

@group(0) @binding(0) var<uniform> job: RadianceJob;
@group(0) @binding(1) var<storage> frameData: array<u32>;
@group(0) @binding(2) var<storage> objects: array<MeshObject>;
@group(0) @binding(3) var<storage> sky: array<f32>;
@group(0) @binding(4) var<storage> transfer: array<f32>;
@group(0) @binding(5) var<storage> table: array<u32>;
@group(0) @binding(6) var<storage> points: array<SpherePoint>;
@group(0) @binding(7) var<storage, read_write> constants: array<vec4f>;

var<workgroup> seen: array<vec3f, ${POINTS}>;
var<workgroup> light: array<vec3f, ${COEFFICIENTS}>;

fn frameFloat(at: u32) -> f32 { return bitcast<f32>(frameData[at]); }
fn frameRow(at: u32) -> vec4f { return vec4f(frameFloat(at), frameFloat(at + 1), frameFloat(at + 2), frameFloat(at + 3)); }

fn unit(v: vec3f) -> vec3f {
  let scaled = v / max(max(abs(v.x), abs(v.y)), max(abs(v.z), 1e-36));
  return scaled * inverseSqrt(max(dot(scaled, scaled), 1e-12));
}

fn withoutScale(axes: mat4x3f) -> mat3x3f {
  var x = unit(axes[0]);
  var y = unit(axes[1]);
  var z = unit(axes[2]);
  // A mesh that is flattened along an axis still faces along it.
  if dot(x, x) == 0 { x = unit(cross(y, z)); }
  if dot(y, y) == 0 { y = unit(cross(z, x)); }
  y = unit(y - x * dot(x, y));
  let across = cross(x, y);
  return mat3x3f(x, y, across * select(1.0, -1.0, dot(across, z) < 0));
}

fn ownLightFrom(d: vec3f) -> vec3f {
  var values = harmonicsAt(d);
  var sum = vec3f();
  for (var at = 0u; at < job.ownCoefficients; at++) {
    let word = job.ownLight + at + vec3u(0, 1, 2) * job.ownCoefficients;
    sum += vec3f(frameFloat(word.r), frameFloat(word.g), frameFloat(word.b)) * values[at];
  }
  return sum;
}

fn skyFrom(d: vec3f) -> vec3f {
  let turn = job.sky.xy;
  var values = harmonicsAt(vec3f(turn.x * d.x - turn.y * d.z, d.y, turn.y * d.x + turn.x * d.z));
  var sum = vec3f();
  for (var at = 0; at < ${COEFFICIENTS}; at++) {
    sum += vec3f(sky[at], sky[at + ${COEFFICIENTS}], sky[at + ${COEFFICIENTS * 2}]) * values[at];
  }
  return sum * job.sky.z;
}

fn spike(cosine: f32) -> f32 {
  var before = 0.0;
  var legendre = 1.0;
  var sum = 0.0;
  for (var l = 0.0; l < f32(job.order); l += 1) {
    sum += (2 * l + 1) * legendre;
    let next = ((2 * l + 1) * cosine * legendre - l * before) / (l + 1);
    before = legendre;
    legendre = next;
  }
  var facing = array(0.75, 1.0625, 1.0625, 0.96875, 0.96875);
  return sum / (4 * PI * facing[job.order - 2]);
}

fn lampsFrom(d: vec3f, axes: mat4x3f) -> vec3f {
  let center = axes * vec4f(job.sphere.xyz, 1);
  let radius = job.sphere.w * max(length(axes[0]), max(length(axes[1]), length(axes[2])));
  var sum = vec3f();
  for (var index = 0u; index < job.lights; index++) {
    let at = job.firstLight + index * ${LIGHT_WORDS};
    var toLamp = -frameRow(at + 8).xyz;
    var share = 1.0;
    if index >= job.directionalLights {
      let offset = frameRow(at).xyz - center;
      let squared = dot(offset, offset);
      let reach = squared * frameFloat(at + 3);
      let cone = saturate(dot(unit(offset), toLamp) * frameFloat(at + 12) + frameFloat(at + 13));
      share = saturate(1 - reach * reach) * cone * cone / max(squared, max(radius * radius, 1e-8));
      toLamp = unit(offset);
    }
    if share > 0 { sum += frameRow(at + 4).rgb * share * spike(dot(d, toLamp)); }
  }
  return sum;
}

@compute @workgroup_size(${POINTS})
fn relight(@builtin(workgroup_id) group: vec3u, @builtin(local_invocation_index) thread: u32) {
  let instance = group.x + group.y * ${INSTANCES_IN_LINE};
  if instance >= job.instances { return; }
  let axes = transpose(objects[frameData[job.firstInstance + instance]].rows);
  let d = withoutScale(axes) * points[thread].direction.xyz;
  if job.ownCoefficients > 0 { seen[thread] = ownLightFrom(d); }
  else { seen[thread] = skyFrom(d) + lampsFrom(d, axes); }
  workgroupBarrier();

  let count = job.order * job.order;
  if thread < count {
    var sum = vec3f();
    for (var point = 0; point < ${POINTS}; point++) { sum += seen[point] * points[point].shares[thread]; }
    light[thread] = sum;
  }
  workgroupBarrier();

  let channels = vec3u(0, 1, 2) * select(0, count, job.channels == 3);
  for (var row = thread; row < job.rows; row += ${POINTS}) {
    let first = job.firstVector + table[job.sources + row] * count * job.channels + channels;
    var sum = vec3f();
    for (var at = 0u; at < count; at++) {
      sum += vec3f(transfer[first.r + at], transfer[first.g + at], transfer[first.b + at]) * light[at];
    }
    constants[job.firstRow + instance * job.rows + row] = vec4f(sum, 0);
  }
}
`;

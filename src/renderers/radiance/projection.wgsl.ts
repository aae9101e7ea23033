import { SMALLEST_SOURCE as SIDE } from '../environment/environment-filter.js';
import { COEFFICIENTS, harmonicsWgsl } from './harmonics.wgsl.js';

/**
 * Projects a cube onto the harmonics: a sum over the mip that every filtered cube has, with a thread
 * for each column of its faces. The result is laid out as an `ShLight`.
 */
export const projectionWgsl = /* wgsl */ `${harmonicsWgsl}
@group(0) @binding(0) var cube: texture_cube<f32>;
@group(0) @binding(1) var filtering: sampler;
@group(0) @binding(2) var<storage, read_write> sky: array<f32>;
var<workgroup> columns: array<vec3f, ${SIDE}>;

@compute @workgroup_size(${SIDE}) fn project(@builtin(local_invocation_index) column: u32) {
  let level = round(log2(f32(textureDimensions(cube).x) / ${SIDE}));
  var sums: array<vec3f, ${COEFFICIENTS}>;
  for (var face = 0u; face < 6; face++) {
    for (var row = 0u; row < ${SIDE}; row++) {
      let p = vec3f((vec2f(vec2(column, row)) + 0.5) * 2 / ${SIDE} - 1, f32(face & 1) * 2 - 1);
      let d = select(select(p, p.yzx, face >= 2), p.zxy, face >= 4);
      let solidAngle = pow(dot(d, d), -1.5) * 4 / ${SIDE * SIDE};
      let light = textureSampleLevel(cube, filtering, d, level).rgb * solidAngle;
      var values = harmonicsAt(normalize(d));
      for (var at = 0; at < ${COEFFICIENTS}; at++) { sums[at] += light * values[at]; }
    }
  }
  for (var at = 0u; at < ${COEFFICIENTS}; at++) {
    columns[column] = sums[at];
    workgroupBarrier();
    if column < 3 {
      var sum = 0.0;
      for (var other = 0; other < ${SIDE}; other++) { sum += columns[other][column]; }
      sky[column * ${COEFFICIENTS} + at] = sum;
    }
    workgroupBarrier();
  }
}
`;

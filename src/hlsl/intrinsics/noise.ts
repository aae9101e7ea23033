import { fail } from '../diagnostics.js';
import { componentsOf } from '../language/parts.js';
import { FLOAT } from '../types/types.js';
import { unified, type Intrinsic } from './intrinsic.js';

// Gradient noise with Perlin's quintic fade ("Improving Noise", 2002). The gradients are hashed.
const NOISE = /* wgsl */ `fn hlslNoise(p: vec4f) -> f32 {
  let f = fract(p);
  let fade = f * f * f * (f * (f * 6 - 15) + 10);
  var sum = 0f;
  for (var index = 0u; index < 16; index++) {
    let corner = (vec4u(index) >> vec4u(0, 1, 2, 3)) & vec4u(1);
    var hash = dot(bitcast<vec4u>(vec4i(floor(p))) + corner, vec4u(1597334677, 3812015801, 2798796415, 1979697957));
    hash = (hash ^ (hash >> 16)) * 2246822519;
    hash = (hash ^ (hash >> 13)) * 3266489917;
    let weight = mix(1 - fade, fade, vec4f(corner));
    sum += weight.x * weight.y * weight.z * weight.w * dot(unpack4x8snorm(hash ^ (hash >> 16)), f - vec4f(corner));
  }
  return clamp(sum, -1, 1);
}`;

export const noise: Intrinsic = (call) => {
  const { unit, body } = call.context;
  const codes = componentsOf(body, unified(call, 1)[0]).map(({ code }) => code);
  if (codes.length > 4) fail(call.place, 'noise takes a vector, not a matrix');
  const place = [...codes, '0', '0', '0'].slice(0, 4).join(', ');
  return { type: FLOAT, code: `${unit.code.define('hlslNoise', NOISE)}(vec4f(${place}))` };
};

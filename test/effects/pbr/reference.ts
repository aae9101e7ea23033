// glTF 2.0's appendix B and KHR_lights_punctual, in double precision and in the specs' own terms.

export const add = (a, b) => a.map((value, at) => value + b[at]);
export const sub = (a, b) => a.map((value, at) => value - b[at]);
export const mul = (a, b) => a.map((value, at) => value * b[at]);
export const scale = (a, by) => a.map((value) => value * by);
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const unit = (a) => scale(a, 1 / Math.sqrt(dot(a, a)));
export const cross = (a, b) =>
  [0, 1, 2].map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
const mix = (a, b, share) => a + (b - a) * share;
const saturate = (value) => Math.min(Math.max(value, 0), 1);

/** Trowbridge-Reitz times the height-correlated Smith visibility. */
export function specularBrdf(alpha, nl, nv, nh) {
  const a2 = alpha * alpha;
  const distribution = a2 / (Math.PI * (nh * nh * (a2 - 1) + 1) ** 2);
  const lambda = (cos) => (Math.sqrt(1 + (a2 * (1 - cos * cos)) / (cos * cos)) - 1) / 2;
  return distribution / (1 + lambda(nl) + lambda(nv)) / (4 * nl * nv);
}

/** The BRDF times the cosine. */
export function reflected({ baseColor = [1, 1, 1], metallic = 0, roughness = 0.5 }, n, v, l) {
  const nl = dot(n, l);
  if (nl <= 0) return [0, 0, 0];
  const h = unit(add(v, l));
  const specular = specularBrdf(roughness ** 2, nl, dot(n, v), dot(n, h));
  const schlick = (f0) => f0 + (1 - f0) * (1 - Math.abs(dot(v, h))) ** 5;
  return baseColor.map((color) => {
    const dielectric = mix(color / Math.PI, specular, schlick(0.04));
    return mix(dielectric, specular * schlick(color), metallic) * nl;
  });
}

/** A light is `{ light, at, facing }`: the component, and where it was placed. */
function arriving({ light, at, facing }, position) {
  const color = scale([...light.color], light.intensity);
  if (light.range === undefined) return { l: unit(sub(at, facing)), color };
  const l = unit(sub(at, position));
  const distance = Math.hypot(...sub(at, position));
  let share = saturate(1 - (distance / light.range) ** 4) / distance ** 2;
  if (light.outerAngle !== undefined) {
    const [inner, outer] = [light.innerAngle, light.outerAngle].map(Math.cos);
    const cos = dot(unit(sub(at, facing)), l);
    share *= saturate((cos - outer) / Math.max(inner - outer, 0.001)) ** 2;
  }
  return { l, color: scale(color, share) };
}

/** The sum over all lights. */
export function shade(material, { position, normal, toViewer }, lights) {
  let sum = [0, 0, 0];
  for (const placed of lights) {
    const { l, color } = arriving(placed, position);
    if (color.some(Boolean)) sum = add(sum, mul(color, reflected(material, normal, toViewer, l)));
  }
  return sum;
}

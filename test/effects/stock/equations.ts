// XNA's stock effects, evaluated on the CPU from their published equations.

const each = (work) => [0, 1, 2].map(work);
export const add = (a, b) => each((i) => a[i] + b[i]);
export const sub = (a, b) => each((i) => a[i] - b[i]);
export const times = (a, b) => each((i) => a[i] * (typeof b === 'number' ? b : b[i]));
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const unit = (a) => times(a, 1 / Math.hypot(...a));
export const lerp = (a, b, k) => add(times(a, 1 - k), times(b, k));
export const cross = (a, b) =>
  each((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
export const saturate = (x) => Math.min(Math.max(x, 0), 1);

const BLACK = [0, 0, 0];
const WHITE = [1, 1, 1];

export const DEFAULTS = {
  diffuseColor: WHITE,
  specularColor: WHITE,
  specularPower: 16,
  alpha: 1,
  emissiveColor: BLACK,
  ambientLightColor: BLACK,
  fogEnabled: false,
  fogColor: BLACK,
  fogStart: 0,
  fogEnd: 1,
  lights: [{ direction: [0, -1, 0], diffuseColor: WHITE, specularColor: BLACK }],
  environmentMapAmount: 1,
  environmentMapSpecular: BLACK,
  fresnelFactor: 1,
};

const light = (direction, diffuseColor, specularColor = diffuseColor) => ({
  direction,
  diffuseColor,
  specularColor,
});

export const DEFAULT_RIG = {
  ambientLightColor: [0.05333332, 0.09882354, 0.1819608],
  lights: [
    light([-0.5265408, -0.5735765, -0.6275069], [1, 0.9607844, 0.8078432]),
    light([0.7198464, 0.3420201, 0.6040227], [0.9647059, 0.7607844, 0.4078432], BLACK),
    light([0.4545195, -0.7660444, 0.4545195], [0.3231373, 0.3607844, 0.3937255]),
  ],
};

/** Σλ·lightDiffuse and Σσ·lightSpecular. */
export function lightSums({ lights, specularPower }, N, E) {
  let diffuse = BLACK;
  let specular = BLACK;
  for (const { direction: d, diffuseColor, specularColor } of lights) {
    const sigma = -dot(d, N) < 0 ? 0 : Math.max(dot(unit(sub(E, d)), N), 0) ** specularPower;
    diffuse = add(diffuse, times(diffuseColor, Math.max(-dot(d, N), 0)));
    specular = add(specular, times(specularColor, sigma));
  }
  return { diffuse, specular };
}

export function unlitColor(effect, C) {
  return times(times(C, effect.alpha), add(effect.diffuseColor, effect.emissiveColor));
}

export function litColor(effect, C, sums) {
  const light = times(effect.diffuseColor, add(effect.ambientLightColor, sums.diffuse));
  const glint = times(times(effect.specularColor, sums.specular), C[3] * effect.alpha);
  return add(times(times(C, effect.alpha), add(light, effect.emissiveColor)), glint);
}

export function fogFactor({ fogEnabled, fogStart, fogEnd }, depth) {
  if (!fogEnabled) return 0;
  return fogStart === fogEnd ? 1 : saturate((depth - fogStart) / (fogEnd - fogStart));
}

export function fresnel({ environmentMapAmount, fresnelFactor }, N, E) {
  if (fresnelFactor === 0) return environmentMapAmount;
  return environmentMapAmount * Math.max(1 - Math.abs(dot(E, N)), 0) ** fresnelFactor;
}

export function reflected(N, E) {
  return sub(times(N, 2 * dot(E, N)), E);
}

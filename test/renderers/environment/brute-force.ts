import * as reference from '../../effects/pbr/reference.js';

// Read once, because Vitest makes each use of an import a call, and there are millions.
const { dot, specularBrdf, unit } = reference;

/** +X is at the centre and +Y at the top, and seen from inside it is not mirrored. */
function directionAt(u, v) {
  const [longitude, latitude] = [(u - 0.5) * 2 * Math.PI, (0.5 - v) * Math.PI];
  const flat = Math.cos(latitude);
  return [Math.cos(longitude) * flat, Math.sin(latitude), Math.sin(longitude) * flat];
}

export function panoramaOf(lightFrom, width = 256) {
  const height = width / 2;
  const data = new Float32Array(width * height * 4).fill(1);
  for (let at = 0; at < width * height; at++) {
    const [x, y] = [at % width, Math.floor(at / width)];
    data.set(lightFrom(directionAt((x + 0.5) / width, (y + 0.5) / height)), at * 4);
  }
  return { width, height, data };
}

/** The panorama as 128 × 64 distant lamps, each at the centre of its own light. */
export function lampsOf({ width, height, data }) {
  const block = width / 128;
  const lamps = Array.from({ length: 128 * 64 }, () => ({ l: [0, 0, 0], power: [0, 0, 0] }));
  for (let y = 0; y < height; y++) {
    const band = Math.cos((y / height) * Math.PI) - Math.cos(((y + 1) / height) * Math.PI);
    for (let x = 0; x < width; x++) {
      const { l, power } = lamps[Math.floor(y / block) * 128 + Math.floor(x / block)];
      const direction = directionAt((x + 0.5) / width, (y + 0.5) / height);
      const at = (y * width + x) * 4;
      for (let part = 0; part < 3; part++) {
        power[part] += (data[at + part] * band * 2 * Math.PI) / width;
        l[part] += direction[part] * (data[at + 1] + 1e-9);
      }
    }
  }
  return lamps.map(({ l, power }) => ({ l: unit(l), power }));
}

export const WHITE = lampsOf(panoramaOf(() => [1, 1, 1], 128));

function integrate(lamps, n, brdf) {
  const sum = [0, 0, 0];
  for (const { l, power } of lamps) {
    const nl = dot(n, l);
    if (nl <= 0) continue;
    const weight = brdf(l, nl) * nl;
    for (let part = 0; part < 3; part++) sum[part] += power[part] * weight;
  }
  return sum;
}

/** What a white Lambertian surface gives back. */
export const matt = (lamps, n) => integrate(lamps, n, () => 1 / Math.PI);

/** One bounce off GGX with Schlick's Fresnel. */
export function glossy(lamps, n, v, roughness, f0 = 1) {
  const nv = dot(n, v);
  return integrate(lamps, n, (l, nl) => {
    const vh = Math.sqrt((1 + dot(v, l)) / 2);
    const fresnel = f0 === 1 ? 1 : f0 + (1 - f0) * (1 - vh) ** 5;
    return specularBrdf(roughness * roughness, nl, nv, (nl + nv) / (2 * vh)) * fresnel;
  });
}

/** A white surface: what its first bounce does not reflect comes out evenly every way. */
export function white(lamps, n, v, roughness, metallic) {
  const f0 = metallic ? 1 : 0.04;
  const rest = 1 - glossy(WHITE, n, v, roughness, f0)[0];
  const even = matt(lamps, n);
  return glossy(lamps, n, v, roughness, f0).map((once, part) => once + rest * even[part]);
}

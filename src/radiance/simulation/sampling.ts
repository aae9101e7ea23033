// Rays follow a Fibonacci lattice, and their bounces a Kronecker sequence, both shifted for each
// sample (Cranley and Patterson, 1976). Fractions are held as 32-bit integers, which wrap for free.

/** The fractions of the golden ratio, for rays, and of √2, √3, √7, √11, √13 and √19, for bounces. */
export const GOLDEN = 0x9e3779b9 | 0;
const STEPS = /* @__PURE__ */ Int32Array.of(
  ...[0x6a09e667, 0xbb67ae85, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x5be0cd19],
);

export const TO_FRACTION = 2 ** -32;
/** `turn >>> TURN_SHIFT` is an angle's place in `createCircle`. */
export const TURN_SHIFT = 20;

export function mix(seed: number, value: number): number {
  let bits = Math.imul(seed ^ (seed >>> 16), 0x21f0aaad) + Math.imul(value + 1, GOLDEN);
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 15);
}

/** A coordinate of a ray's path. The first few are spread evenly over a sample's rays. */
export function coordinate(seed: number, ray: number, dimension: number): number {
  const shift = mix(seed, dimension);
  return dimension < STEPS.length
    ? (Math.imul(ray, STEPS[dimension]) + shift) | 0
    : mix(shift, ray);
}

/** Cosines and sines, rounded so that the last digits of an engine's own do not show in a bake. */
export function createCircle(): Float32Array {
  const angles = 2 ** (32 - TURN_SHIFT);
  return new Float32Array(angles * 2).map((_, at) =>
    (at % 2 ? Math.sin : Math.cos)((((at >> 1) + 0.5) / angles) * 2 * Math.PI),
  );
}

/** The lattice's rays, ring by ring. Neighbours take like ways through a tree, which is faster. */
export function orderRays(rays: number): Uint32Array {
  const perRing = Math.ceil(Math.sqrt(rays) * 2);
  const placeOf = (ray: number) =>
    Math.floor(ray / perRing) + (Math.imul(ray, GOLDEN) >>> 0) * TO_FRACTION;
  return new Uint32Array(rays).map((_, ray) => ray).sort((a, b) => placeOf(a) - placeOf(b));
}

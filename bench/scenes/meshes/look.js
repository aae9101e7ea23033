// How every mesh scene looks. The world is right-handed with Y up, and back faces are culled.
// A pixel is colour × (ambient + max(−direction · normal, 0) × light colour), on opaque black,
// with no specular, tone mapping, sRGB conversion or MSAA.

/** One opaque material for each, as RGB. */
export const colours = [
  [1, 0.25, 0.2],
  [1, 0.6, 0.1],
  [0.95, 0.9, 0.2],
  [0.3, 0.85, 0.3],
  [0.2, 0.85, 0.85],
  [0.25, 0.45, 1],
  [0.75, 0.35, 0.95],
  [0.9, 0.9, 0.9],
];

export const ambient = [0.2, 0.2, 0.25];

/** `direction` is the way that the light travels, and has length 1. */
export const light = { direction: [-2 / 7, -6 / 7, -3 / 7], colour: [0.8, 0.75, 0.7] };

/** A perspective camera that sees nearly all of the moving objects' field. The aspect is 1. */
export const camera = { position: [0, 0, 85], target: [0, 0, 0], fovY: 0.75, near: 1, far: 200 };

/** The peers agree to within 0.005, so the default would let real faults through. */
export const pictureTolerance = 0.05;

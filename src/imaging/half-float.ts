// The bits of 32-bit floats, which sort as their magnitudes do.
const infinity = 0x7f800000;
const largestHalf = 0x477fe000;
const smallestNormalHalf = 0x38800000;
const halfOfSmallestHalf = 0x33000000;

/**
 * The bits of the nearest 16-bit floats, with ties to even. Values beyond ±65504 are held there
 * and NaN becomes 0, because one texel that is not finite spoils all that is filtered from it.
 */
export function toHalfFloats(values: Float32Array): Uint16Array {
  const words = new Int32Array(values.buffer, values.byteOffset, values.length);
  const halves = new Uint16Array(words.length);
  for (let at = 0; at < words.length; at++) {
    const magnitude = words[at] & 0x7fffffff;
    if (magnitude <= infinity) halves[at] = ((words[at] >> 16) & 0x8000) | narrow(magnitude);
  }
  return halves;
}

/** The value of a 16-bit float's bits. */
export function fromHalfFloat(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return (sign * (exponent ? (1024 + fraction) * (1 << (exponent - 1)) : fraction)) / 2 ** 24;
}

function narrow(magnitude: number): number {
  if (magnitude >= largestHalf) return 0x7bff;
  // A carry out of the fraction raises the exponent, as it should.
  if (magnitude >= smallestNormalHalf) return shiftToEven(magnitude - ((127 - 15) << 23), 13);
  if (magnitude <= halfOfSmallestHalf) return 0;
  return shiftToEven((magnitude & 0x7fffff) | 0x800000, 126 - (magnitude >> 23));
}

function shiftToEven(value: number, shift: number): number {
  return (value + (1 << (shift - 1)) - 1 + ((value >> shift) & 1)) >> shift;
}

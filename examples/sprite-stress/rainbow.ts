/** 256 tints that run once round the colour wheel. */
export const RAINBOW = Int32Array.from({ length: 256 }, (_, step) => {
  const channel = (phase: number): number =>
    Math.round(160 + 95 * Math.cos(2 * Math.PI * (step / 256 + phase)));
  return (channel(0) << 16) | (channel(1 / 3) << 8) | channel(2 / 3);
});

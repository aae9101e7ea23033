export const u16 = (...values: number[]) =>
  values.flatMap((value) => [value & 255, (value >> 8) & 255]);
export const u32 = (...values: number[]) => values.flatMap((value) => u16(value, value >> 16));

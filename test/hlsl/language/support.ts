export type Scalar = 'bool' | 'int' | 'uint' | 'float';

/** What Direct3D makes of a number of one kind as another. */
export function converted(number: number, from: Scalar, to: Scalar): number {
  if (to === 'bool') return Number(number !== 0);
  if (to === 'float') return Math.fround(number);
  const whole = BigInt(
    Math.trunc(from === 'float' && to === 'uint' ? Math.max(number, 0) : number),
  );
  return Number(to === 'int' ? BigInt.asIntN(32, whole) : BigInt.asUintN(32, whole));
}

export const count = (length: number, first = 1) => Array.from({ length }, (_, at) => first + at);

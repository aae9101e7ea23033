import { Hasher } from './hasher.js';

/** The functions that the language lets each JavaScript engine round in its own way. */
const LOOSE = [
  ...(['sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'atan2', 'sinh', 'cosh', 'tanh'] as const),
  ...(['exp', 'expm1', 'log', 'log1p', 'log2', 'log10', 'pow', 'cbrt', 'hypot'] as const),
];
const SAMPLES = 500;

/** A hash of the exact results of each, to tell whether two JavaScript engines agree on it. */
export function mathPrints(): Record<string, number> {
  const hasher = new Hasher();
  const printOf = (name: (typeof LOOSE)[number]): number => {
    const reach = name === 'asin' || name === 'acos' ? 1 : 20;
    const results = Float64Array.from({ length: SAMPLES }, (_, index) =>
      Math[name](((index + 0.37) / SAMPLES) * reach, 0.3 + index / 97),
    );
    return hasher.of({ hash: (state) => state.numbers(new Uint32Array(results.buffer)) });
  };
  return Object.fromEntries(LOOSE.map((name) => [name, printOf(name)]));
}

/** A sentence on the functions that gave other results where a recording was made, if some did. */
export function describeMathGap(recorded: ReadonlyMap<string, number>): string {
  const names = Object.entries(mathPrints())
    .filter(([name, print]) => (recorded.get(name) ?? print) !== print)
    .map(([name]) => `Math.${name}`);
  if (names.length === 0) return '';
  const gap = `The JavaScript engine that recorded it rounds ${names.join(', ')} differently`;
  return ` ${gap}, which matters if the game magnifies tiny differences.`;
}

import { rgb } from '../../math/color.js';
import { COLOR, NOT_NEGATIVE, obeys, SHARE, type Fields, type Rule } from './fields.js';

export const GRADIENT_FIELDS = ['colorOverLife', 'alphaOverLife', 'sizeOverLife'];

/** The share of the life, the size, and red, green, blue and alpha. */
export const STOP_WORDS = 6;

interface Stop {
  readonly share: number;
  readonly values: readonly number[];
}

/**
 * The three gradients as one list of stops from 0 to 1, so that a shader searches once. Where one
 * of them jumps, two stops have the same share.
 */
export function readStops(fields: Fields): number[] {
  const gradients = [
    readGradient(fields, 'sizeOverLife', NOT_NEGATIVE),
    readGradient(fields, 'colorOverLife', COLOR),
    readGradient(fields, 'alphaOverLife', SHARE),
  ];
  const shares = new Set([0, 1, ...gradients.flat().map(({ share }) => share)]);
  return [...shares]
    .sort((a, b) => a - b)
    .flatMap((share) => {
      const [before, after] = [false, true].map((past) => [
        share,
        ...gradients.flatMap((stops) => valuesAt(stops, share, past)),
      ]);
      return before.every((value, at) => value === after[at]) ? before : [...before, ...after];
    });
}

function readGradient(fields: Fields, name: string, rule: Rule): Stop[] {
  const list = fields.get(name) ?? [rule === COLOR ? 0xffffff : 1];
  const fail = () =>
    fields.fail(
      name,
      `a list of values, or of [share, value] with shares that rise from 0 to 1, each value ${rule.text}`,
    );
  if (!Array.isArray(list) || list.length === 0) return fail();
  let last = 0;
  return list.map((item: unknown, at) => {
    const stop = Array.isArray(list[0]) ? item : [at / Math.max(list.length - 1, 1), item];
    if (!Array.isArray(stop) || stop.length !== 2) return fail();
    const [share, value] = stop as unknown[];
    if (!obeys(share, SHARE) || share < last || !obeys(value, rule)) return fail();
    last = share;
    return { share, values: rule === COLOR ? rgb(value) : [value] };
  });
}

/** @param past Whether to give the values after a jump at that share, rather than before it. */
function valuesAt(stops: readonly Stop[], share: number, past: boolean): readonly number[] {
  const isHere = (stop: Stop) => stop.share === share;
  const here = past ? stops.findLast(isHere) : stops.find(isHere);
  if (here) return here.values;
  const next = stops.findIndex((stop) => stop.share > share);
  if (next <= 0) return stops[next < 0 ? stops.length - 1 : 0].values;
  const [from, to] = [stops[next - 1], stops[next]];
  const amount = (share - from.share) / (to.share - from.share);
  return from.values.map((value, at) => value + (to.values[at] - value) * amount);
}

import { invalidArgument } from '../../errors/mortise-error.js';
import type { TextureShape } from '../../imaging/texture-data.js';
import { mostLevels } from '../../imaging/texture-levels.js';
import type { Arguments } from '../command.js';
import { numberOption, textOption, wrongValue } from '../option-values.js';

const LONGEST_SIDE = 16384;

/** The one, two or three sides that `--size` gives. */
export function readSides(options: Arguments['options']): number[] | undefined {
  const text = textOption(options, 'size');
  if (text === undefined) return undefined;
  const sides = /^\d+([x×]\d+){0,2}$/i.test(text) ? text.split(/[x×]/i).map(Number) : [0];
  if (sides.every((side) => side >= 1 && side <= LONGEST_SIDE)) return sides;
  throw wrongValue('size', `W, WxH or WxHxD, each from 1 to ${LONGEST_SIDE}`, text);
}

export function readLevels(options: Arguments['options']): number | 'all' | undefined {
  if (options.levels === 'all') return 'all';
  const isCount = (value: number): boolean => Number.isInteger(value) && value > 0;
  return numberOption(options, 'levels', 'a whole number above 0, or all', isCount);
}

/** How many levels `--levels` asks of a texture. */
export function levelCount(asked: number | 'all', shape: TextureShape, least = 1): number {
  const most = mostLevels(shape.width, shape.height, shape.depth);
  if (asked === 'all') return most;
  if (asked >= least && asked <= most) return asked;
  throw invalidArgument('For this texture, --levels', `from ${least} to ${most}`, asked);
}

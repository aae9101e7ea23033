import { messageOf } from '../../../errors/mortise-error.js';
import { fillLayout, type FillLayout } from '../../../imaging/synthesis/fill-shape.js';
import { levelSize } from '../../../imaging/texture-levels.js';
import type { FillParameters } from '../../../interfaces/texture-tools.js';
import { UsageError, type Arguments, type Command } from '../../command.js';
import { choiceOption, textOption, wholeOption, wrongValue } from '../../option-values.js';
import { levelCount, readLevels, readSides } from '../size-options.js';

const SIDE = 256;
const VOLUME_SIDE = 64;
const MOST_TEXELS = 2 ** 28;

// prettier-ignore
export const shapeOptions: Command['options'] = {
  size: { value: 'WxH', help: `Or WxHxD, or W for all sides (default: ${SIDE}, or ${VOLUME_SIDE} for a volume)` },
  dimension: { value: '2d|cube|3d', help: 'The kind of texture (default: 2d, or 3d with a depth)' },
  layers: { value: 'N', help: 'Make an array of pictures or cubes (default: 1)' },
  levels: { value: 'N', help: 'How many mip levels to fill, or all (default: 1)' },
};

export function readLayout(options: Arguments['options']): FillLayout {
  const dimension = choiceOption(options, 'dimension', ['2d', 'cube', '3d']);
  const volume = dimension === '3d';
  const sides = readSides(options) ?? [volume ? VOLUME_SIDE : SIDE];
  if (volume && sides.length === 2) {
    throw wrongValue('size', 'W or WxHxD for a volume', sides.join('x'));
  }
  const [width, height = width, depth = volume ? width : 1] = sides;
  const layers = wholeOption(options, 'layers', 1);
  const levels = readLevels(options) ?? 1;
  try {
    const shape = fillLayout('fill', { width, height, depth, dimension, layers });
    const texels = width * height * levelSize(shape, 0).pictures;
    if (texels > MOST_TEXELS) {
      throw new Error(`A fill makes at most ${MOST_TEXELS} texels, not ${texels}.`);
    }
    return { ...shape, levels: levelCount(levels, shape) };
  } catch (cause) {
    // The shape comes from the options alone.
    throw new UsageError(messageOf(cause), { cause });
  }
}

export function readParameters(options: Arguments['options']): FillParameters | undefined {
  const text = textOption(options, 'parameters');
  if (text === undefined) return undefined;
  const wrong = wrongValue('parameters', 'a JSON object, such as {"time": 2}', text);
  if (!text.trimStart().startsWith('{')) throw wrong;
  try {
    return JSON.parse(text) as FillParameters;
  } catch {
    throw wrong;
  }
}

import { extname } from 'node:path';
import type { PictureChoice } from '../../imaging/picture-of.js';
import type { PlainFormat } from '../../imaging/texture-data.js';
import type { Arguments, Command } from '../command.js';
import { choiceOption, listed, wrongValue } from '../option-values.js';
import { choiceOptions, readPictureChoice } from './picture-choice.js';

const PNG_FORMATS = ['rgba8unorm', 'rgba16unorm'] as const;
const DDS_FORMATS = ['rgba8snorm', 'rgba16float', 'rgba32float'] as const;

/** What to write, and where. */
export interface Output {
  readonly path: string;
  readonly container: 'png' | 'dds';
  /** Undefined to keep the texture's own, as far as the file can. */
  readonly format: PlainFormat | undefined;
  /** Whether `rgba32float` is stored in 16 bits. */
  readonly halfFloats: boolean;
  readonly dither: boolean;
  /** Undefined unless one picture is asked for. */
  readonly choice: PictureChoice | undefined;
}

// prettier-ignore
export const outputOptions: Command['options'] = {
  output: { short: 'o', value: 'OUT', required: true, help: 'The file to write: .png or .dds' },
  format: { value: 'FORMAT', help: `${listed(PNG_FORMATS)}; for DDS also ${listed(DDS_FORMATS)}` },
  ...choiceOptions,
};

export const ditherOption: Command['options'] = {
  dither: { help: 'Round with an ordered dither, which hides bands' },
};

export function readOutput(
  options: Arguments['options'],
  pngDefaults?: Pick<Output, 'choice' | 'format'>,
): Output {
  const path = String(options.output);
  const container = extname(path).slice(1).toLowerCase();
  if (container !== 'png' && container !== 'dds') {
    throw wrongValue('output', 'a name that ends in .png or .dds', path);
  }
  const format = choiceOption(options, 'format', [...PNG_FORMATS, ...DDS_FORMATS]);
  if (format && container === 'png' && DDS_FORMATS.some((one) => one === format)) {
    throw wrongValue('format', `${listed(PNG_FORMATS)} for a PNG`, format);
  }
  const halfFloats = format === 'rgba16float';
  const defaults = container === 'png' ? pngDefaults : undefined;
  return {
    path,
    container,
    format: halfFloats ? 'rgba32float' : (format ?? defaults?.format),
    halfFloats,
    dither: !!options.dither,
    choice: readPictureChoice(options) ?? defaults?.choice,
  };
}

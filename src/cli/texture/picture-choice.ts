import { invalidArgument } from '../../errors/mortise-error.js';
import { cutOut, type PictureChoice } from '../../imaging/picture-of.js';
import type { TextureData } from '../../imaging/texture-data.js';
import { levelSize } from '../../imaging/texture-levels.js';
import type { Arguments, Command } from '../command.js';
import { textOption, wholeOption, wrongValue } from '../option-values.js';

const FACES = ['+x', '-x', '+y', '-y', '+z', '-z'];

export const choiceOptions: Command['options'] = {
  level: { value: 'N', help: 'Write one picture: this mip level, counted from 0' },
  layer: { value: 'N', help: 'Write one picture: this layer of an array' },
  face: { value: 'FACE', help: `Write one picture: a cube's ${FACES.join(', ')}, or 0 to 5` },
  slice: { value: 'N', help: 'Write one picture: this slice of a volume' },
};

/** Undefined if none of the options is given. */
export function readPictureChoice(options: Arguments['options']): PictureChoice | undefined {
  if (Object.keys(choiceOptions).every((name) => options[name] === undefined)) return undefined;
  const text = textOption(options, 'face') ?? '0';
  const face = /^[0-5]$/.test(text) ? Number(text) : FACES.indexOf(text.toLowerCase());
  if (face < 0) throw wrongValue('face', `${FACES.join(', ')}, or 0 to 5`, text);
  const [level, layer, slice] = ['level', 'layer', 'slice'].map((name) =>
    wholeOption(options, name, 0),
  );
  return { level, layer, face, slice };
}

/** One picture, in the texture's format. With no choice, the whole texture. */
export function choosePicture(
  texture: TextureData,
  choice: PictureChoice | undefined,
): TextureData {
  if (!choice) return texture;
  const { level = 0, layer = 0, face = 0, slice = 0 } = choice;
  checkIndex('level', level, texture.levels.length);
  checkIndex('layer', layer, texture.layers);
  checkIndex('face', face, texture.dimension === 'cube' ? FACES.length : 1);
  checkIndex('slice', slice, levelSize(texture, level).depth);
  return cutOut('the output', texture, choice);
}

export function checkIndex(option: string, index: number, count: number): void {
  if (index < count) return;
  const rule = count > 1 ? `from 0 to ${count - 1}` : '0';
  throw invalidArgument(`For this texture, --${option}`, rule, index);
}

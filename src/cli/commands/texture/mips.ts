import { generateMips } from '../../../imaging/resample/generate-mips.js';
import { readImageFile } from '../../image-file.js';
import { wholeOption } from '../../option-values.js';
import { colorOptions, readColor } from '../../texture/color-options.js';
import { filterOptions, readFiltering } from '../../texture/filter-options.js';
import { ditherOption } from '../../texture/output.js';
import { checkIndex } from '../../texture/picture-choice.js';
import { levelCount, readLevels } from '../../texture/size-options.js';
import { textureCommand } from '../../texture/texture-command.js';

export const mips = textureCommand({
  name: 'mips',
  summary: 'Make a mip chain',
  details: [
    'sRGB colour is filtered in linear light: give --data for a normal map or a mask. A DDS file',
    'holds the chain. A PNG shows the levels side by side, or only the one that --level names.',
  ].join('\n'),
  verb: 'make mips of',
  progress: 'Filtering…',
  options: {
    levels: { value: 'N', help: 'How many levels the result has (default: all)' },
    'source-level': { value: 'N', help: 'Keep the levels down to this one (default: 0)' },
    ...filterOptions('box', 'wrap'),
    ...colorOptions,
    ...ditherOption,
  },

  plan(options) {
    const asked = readLevels(options) ?? 'all';
    const sourceLevel = wholeOption(options, 'source-level', 0) ?? 0;
    const filtering = readFiltering(options, 'wrap');
    const colorOf = readColor(options);

    return async ({ bytes }) => {
      const file = await readImageFile(bytes);
      checkIndex('source-level', sourceLevel, file.texture.levels.length);
      const levels = levelCount(asked, file.texture, sourceLevel + 1);
      return generateMips(file.texture, { ...filtering, ...colorOf(file), sourceLevel, levels });
    };
  },
});

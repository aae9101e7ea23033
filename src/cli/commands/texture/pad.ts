import { readModel } from '../../../formats/read-model.js';
import { generateMips } from '../../../imaging/resample/generate-mips.js';
import { UsageError, type Command } from '../../command.js';
import { failure } from '../../failure.js';
import { readImageFile } from '../../image-file.js';
import { eitherOption, numberOption, textOption, wholeOption } from '../../option-values.js';
import { readInput, sideFileReader } from '../../read-input.js';
import { colorOptions, readColor } from '../../texture/color-options.js';
import { chooseParts } from '../../texture/pad/choose-parts.js';
import { padByAlpha } from '../../texture/pad/pad-by-alpha.js';
import { padByUvs } from '../../texture/pad/pad-by-uvs.js';
import { textureCommand } from '../../texture/texture-command.js';

const GUTTER = 4;

// prettier-ignore
const meshOptions: Command['options'] = {
  material: { value: 'NAME_OR_INDEX', help: 'Use the parts of this material (default: those that show IN)' },
  part: { value: 'NAME_OR_INDEX', help: 'Use this one of the meshes in the model' },
  uv: { value: 'N', help: 'The UV set (default: the one that the material uses, or 0)' },
};

export const pad = textureCommand({
  name: 'pad',
  summary: 'Continue the edges of UV charts, or of what alpha covers, into gutters',
  details: [
    "With --mesh, the texels around the model's UV charts are replaced. Without it, colour",
    'spreads into the wholly clear texels, and alpha stays as it is.',
  ].join('\n'),
  verb: 'pad',
  progress: 'Padding…',
  // prettier-ignore
  options: {
    mesh: { value: 'MODEL', help: 'The model that gives the UVs: glTF, COLLADA, .x or OBJ' },
    ...meshOptions,
    gutter: { value: 'TEXELS', help: `How far to pad, or all (default: ${GUTTER})` },
    wrap: { help: 'The image repeats (default if UVs leave 0 to 1 and the sampler repeats)' },
    'no-wrap': { help: 'It does not' },
    ...colorOptions,
  },

  plan(options, { container, choice }) {
    const mesh = textOption(options, 'mesh');
    const idle = Object.keys(meshOptions).find((name) => options[name] !== undefined);
    if (idle && mesh === undefined) throw new UsageError(`--${idle} needs --mesh.`);
    const filter = {
      material: textOption(options, 'material'),
      part: textOption(options, 'part'),
      uvSet: wholeOption(options, 'uv', 0),
    };
    const gutter =
      options.gutter === 'all'
        ? Infinity
        : (numberOption(options, 'gutter', '1 or more, or all', (value) => value >= 1) ?? GUTTER);
    const wrap = eitherOption(options, 'wrap', 'no-wrap');
    const colorOf = readColor(options);

    return async (job) => {
      const file = await readImageFile(job.bytes);
      const settings = { gutter, wrap, color: colorOf(file), warn: job.warn };
      const padded =
        mesh === undefined
          ? padByAlpha(file.texture, settings)
          : padByUvs(file.texture, chooseParts(await loadModel(mesh), job, filter), settings);
      // The old levels would still show the old background.
      const levels = container === 'dds' || choice ? file.texture.levels.length : 1;
      return generateMips(padded, { ...settings.color, levels });
    };
  },
});

async function loadModel(path: string) {
  const bytes = await readInput(path);
  return readModel(bytes, path, sideFileReader(path)).catch(failure(`In the model "${path}"`));
}

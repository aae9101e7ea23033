import { MortiseError } from '../../errors/mortise-error.js';
import { decodeHdr, looksLikeHdr } from '../../formats/hdr/decode-hdr.js';
import type { Model } from '../../formats/model/model.js';
import { encodePng } from '../../formats/png/encode-png.js';
import type { FloatPixels } from '../../imaging/float-pixels.js';
import type { Command } from '../command.js';
import { failure } from '../failure.js';
import { textOption, wrongValue } from '../option-values.js';
import { applyPose, poseOptions, readPose, type Pose } from '../posing.js';
import { modelFrom, readInput } from '../read-input.js';
import { pictureOptions, readPictureSettings } from '../render/picture-settings.js';
import { writeOutput } from '../write-output.js';

export const render: Command = {
  name: 'render',
  summary: 'Draw a framed, lit picture of a model (glTF, COLLADA, .x or OBJ)',
  operands: ['MODEL'],
  options: {
    output: { short: 'o', value: 'OUT.png', required: true, help: 'The picture to write' },
    env: { value: 'FILE.hdr', help: 'A panorama to light it with (default: a neutral studio)' },
    ...pictureOptions,
    ...poseOptions,
  },

  async run({ operands: [path], options }, terminal) {
    const output = String(options.output);
    if (!/\.png$/i.test(output)) throw wrongValue('output', 'a name that ends in .png', output);
    const settings = readPictureSettings(options);
    const pose = readPose(options);

    const modelBytes = await readInput(path);
    const failed = failure(`Cannot render "${path}"`);
    const model = await readPosed(modelBytes, path, pose).catch(failed);
    const env = textOption(options, 'env');
    const panorama = env === undefined ? undefined : await readPanorama(env);

    // Only now, so that help, bad input and the other commands do not wait for the engine.
    const { renderModel } = await import('../render/render-model.js');
    const subject = { name: path, model, panorama };
    terminal.showProgress?.('Drawing…');
    const { picture, warnings } = await renderModel(subject, settings)
      .catch(failed)
      .finally(() => terminal.showProgress?.(''));
    await writeOutput(output, encodePng(picture));
    for (const warning of warnings) terminal.printError(`mortise: warning: ${warning}`);
  },
};

async function readPosed(bytes: Uint8Array, path: string, pose: Pose | undefined): Promise<Model> {
  return applyPose(await modelFrom(bytes, path), pose);
}

async function readPanorama(path: string): Promise<FloatPixels> {
  const bytes = await readInput(path);
  try {
    if (!looksLikeHdr(bytes)) throw notA('Radiance HDR', bytes);
    return decodeHdr(bytes);
  } catch (cause) {
    return failure(`Cannot light with "${path}"`)(cause);
  }
}

function notA(format: string, { length }: Uint8Array): MortiseError {
  const fault = length > 0 ? `It is not a ${format} file.` : 'It is empty.';
  return new MortiseError('format-unsupported', fault);
}

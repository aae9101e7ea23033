import { MortiseError } from '../../errors/mortise-error.js';
import { imageKind } from '../../formats/image-kind.js';
import { looksLikeModel } from '../../formats/model/model-kind.js';
import { imageFormatOf } from '../../formats/decode-image.js';
import { readModel } from '../../formats/read-model.js';
import type { Command } from '../command.js';
import { failure } from '../failure.js';
import { readImageFile } from '../image-file.js';
import { applyPose, nothingToPose, poseOptions, readPose, type Pose } from '../posing.js';
import { readInput, sideFileReader } from '../read-input.js';
import { imageReport, modelReport, type Report } from '../reports.js';
import { sheetReport } from '../sheet-reports.js';

export const inspect: Command = {
  name: 'inspect',
  summary: 'Describe a model, an image, a font, an atlas or a tile map',
  operands: ['FILE'],
  options: {
    json: { help: 'Print JSON, and nothing else' },
    ...poseOptions,
  },

  async run({ operands: [path], options }, terminal) {
    const pose = readPose(options);
    const bytes = await readInput(path);
    const report = await describe(bytes, path, pose).catch(failure(`Cannot inspect "${path}"`));
    terminal.print(options.json ? JSON.stringify(report.json) : report.lines.join('\n'));
  },
};

const UNKNOWN =
  'It is not a model (glTF, COLLADA, DirectX .x, OBJ), an image (PNG, JPEG, DDS, KTX2, BMP, TGA, Radiance HDR), a font (BMFont, .spritefont), an atlas (TexturePacker, Aseprite) or a Tiled map.';

async function describe(bytes: Uint8Array, path: string, pose: Pose | undefined): Promise<Report> {
  if (bytes.length === 0) throw new MortiseError('format-unsupported', 'It is empty.');
  const container = imageFormatOf(bytes)?.container ?? imageKind(bytes);
  const read = sideFileReader(path);
  let report: Report | undefined;
  // TGA has no signature, so every other kind of file comes before it.
  if (!container || container === 'tga') {
    report = await sheetReport(bytes, read);
    if (!report && looksLikeModel(bytes, path)) {
      return modelReport(applyPose(await readModel(bytes, path, read), pose));
    }
  }
  if (container) report ??= imageReport(await readImageFile(bytes));
  if (!report) throw new MortiseError('format-unsupported', UNKNOWN);
  if (pose) throw nothingToPose('It is not a model');
  return report;
}

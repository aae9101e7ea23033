import { codeOf, errorFrom, MortiseError } from '../../errors/mortise-error.js';
import { decodeHdr, looksLikeHdr } from '../../formats/hdr/decode-hdr.js';
import { imageKind } from '../../formats/image-kind.js';
import { decodeJpeg } from '../../formats/jpeg/decode-jpeg.js';
import { looksLikeModel } from '../../formats/model/model-kind.js';
import { decodePng } from '../../formats/png/decode-png.js';
import { readModel } from '../../formats/read-model.js';
import type { Command } from '../command.js';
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
    const report = await describe(await readInput(path), path, pose).catch((cause: unknown) => {
      const code = codeOf(cause) ?? 'file-invalid';
      throw errorFrom(code, `Cannot inspect "${path}"`, cause);
    });
    terminal.print(options.json ? JSON.stringify(report.json) : report.lines.join('\n'));
  },
};

async function describe(bytes: Uint8Array, path: string, pose: Pose | undefined): Promise<Report> {
  if (bytes.length === 0) throw new MortiseError('format-unsupported', 'It is empty.');
  const flat = describeImage(bytes) ?? (await sheetReport(bytes, sideFileReader(path)));
  if (flat && pose) throw nothingToPose('It is not a model');
  if (flat) return flat;
  if (looksLikeModel(bytes, path)) {
    return modelReport(applyPose(await readModel(bytes, path, sideFileReader(path)), pose));
  }
  const fault =
    'It is not a glTF, COLLADA, DirectX .x, OBJ, PNG, JPEG, Radiance HDR, BMFont, .spritefont, TexturePacker, Aseprite or Tiled map file.';
  throw new MortiseError('format-unsupported', fault);
}

function describeImage(bytes: Uint8Array): Report | undefined {
  const kind = imageKind(bytes);
  // Decoded whole, since a header says nothing of damage further on.
  if (kind === 'png') return imageReport(decodePng(bytes), kind);
  if (kind === 'jpeg') return imageReport(decodeJpeg(bytes), kind);
  return looksLikeHdr(bytes) ? imageReport(decodeHdr(bytes), 'hdr') : undefined;
}

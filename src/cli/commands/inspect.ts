import { codeOf, errorFrom, MortiseError } from '../../errors/mortise-error.js';
import { looksLikeGltf } from '../../formats/gltf/read-container.js';
import { readGltf } from '../../formats/gltf/read-gltf.js';
import { decodeHdr, looksLikeHdr } from '../../formats/hdr/decode-hdr.js';
import { imageKind } from '../../formats/image-kind.js';
import { decodeJpeg } from '../../formats/jpeg/decode-jpeg.js';
import { decodePng } from '../../formats/png/decode-png.js';
import type { Command } from '../command.js';
import { poseOptions, refusePosing } from '../posing.js';
import { readInput, sideFileReader } from '../read-input.js';
import { imageReport, modelReport, type Report } from '../reports.js';

export const inspect: Command = {
  name: 'inspect',
  summary: 'Describe a glTF model, or a PNG, JPEG or Radiance HDR image',
  operands: ['FILE'],
  options: {
    json: { help: 'Print JSON, and nothing else' },
    ...poseOptions,
  },

  async run({ operands: [path], options }, terminal) {
    refusePosing(options);
    const report = await describe(await readInput(path), path).catch((cause: unknown) => {
      const code = codeOf(cause) ?? 'file-invalid';
      throw errorFrom(code, `Cannot inspect "${path}"`, cause);
    });
    terminal.print(options.json ? JSON.stringify(report.json) : report.lines.join('\n'));
  },
};

async function describe(bytes: Uint8Array, path: string): Promise<Report> {
  const kind = imageKind(bytes);
  // Decoded whole, since a header says nothing of damage further on.
  if (kind === 'png') return imageReport(decodePng(bytes), kind);
  if (kind === 'jpeg') return imageReport(decodeJpeg(bytes), kind);
  if (looksLikeHdr(bytes)) return imageReport(decodeHdr(bytes), 'hdr');
  if (looksLikeGltf(bytes)) return modelReport(await readGltf(bytes, sideFileReader(path)));
  const fault =
    bytes.length > 0 ? 'It is not a glTF, GLB, PNG, JPEG or Radiance HDR file.' : 'It is empty.';
  throw new MortiseError('format-unsupported', fault);
}

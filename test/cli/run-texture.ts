import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodePng, pictureOf, decodeImage } from 'mortise/imaging';
import type { Pixels } from 'mortise';
import { expect } from 'vitest';
import { folder, mortise, save } from './run-mortise.js';

export const savePng = (name: string, picture) => save(name, encodePng(picture));

/** Runs `mortise texture`, which must succeed, and reads what it wrote. */
export async function texture(command: string, input: string, extension: string, line = '') {
  const path = join(folder, `result.${extension}`);
  const words = line.split(' ').filter(Boolean);
  const { code, out, error } = await mortise(
    'texture',
    command,
    input,
    '-o',
    path,
    ...words,
    '--json',
  );
  expect(code, error).toBe(0);
  const report = JSON.parse(out);
  expect(error).toBe(report.warnings.map((warning) => `mortise: warning: ${warning}`).join(''));
  const image = await decodeImage(new Uint8Array(readFileSync(path)));
  return { path, report, warnings: report.warnings, image, picture: pictureOf(image) as Pixels };
}

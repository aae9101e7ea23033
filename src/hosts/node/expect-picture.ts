import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { errorFrom, invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import { decodePng } from '../../formats/png/decode-png.js';
import { encodePng } from '../../formats/png/encode-png.js';
import type { Pixels } from '../../imaging/pixels.js';
import { comparePictures, type CompareOptions } from '../testing/checks/compare-pictures.js';
import { failed } from '../testing/checks/failed.js';

/** The options of `expectPicture`. */
export interface ExpectPictureOptions extends CompareOptions {
  /** How many pixels may differ: none, if left out. */
  readonly allowed?: number;
  /** Stores the picture as the reference. If left out, whether `UPDATE_PICTURES` is `1`. */
  readonly update?: boolean;
}

/**
 * Checks a picture against a PNG file. On a failure it writes `name.actual.png` and `name.diff.png`
 * beside that file. A missing reference is a failure too, so that no test passes unseen.
 *
 * @example
 * await expectPicture(await engine.get(Surface).read(), 'test/pictures/title.png');
 */
export async function expectPicture(
  actual: Pixels,
  reference: string | URL,
  options: ExpectPictureOptions = {},
): Promise<void> {
  checkOptionNames('expectPicture', options, ['tolerance', 'allowed', 'update']);
  const { tolerance, allowed = 0, update = process.env.UPDATE_PICTURES === '1' } = options;
  const path = typeof reference === 'string' ? resolve(reference) : fileURLToPath(reference);
  if (!/\.png$/i.test(path)) throw invalidArgument('A reference picture', 'a .png file', path);
  if (!(allowed >= 0)) throw invalidArgument('allowed', '0 or more pixels', allowed);
  const [actualPath, diffPath] = ['actual', 'diff'].map(
    (kind) => `${path.slice(0, -3)}${kind}.png`,
  );
  await Promise.all([actualPath, diffPath].map((stale) => rm(stale, { force: true })));
  if (update) return save(path, actual);

  const advice = 'If it is right, run the test with UPDATE_PICTURES=1.';
  const expected = await load(path);
  if (!expected) {
    await save(actualPath, actual);
    throw failed(`There is no reference "${path}". Look at "${actualPath}". ${advice}`);
  }
  const { different, largest, first, diff } = comparePictures(actual, expected, { tolerance });
  const [size, expectedSize] = [actual, expected].map(({ width, height }) => `${width}×${height}`);
  if (size === expectedSize && different <= allowed) return;
  await Promise.all([save(actualPath, actual), save(diffPath, diff)]);
  const fault =
    size === expectedSize && first
      ? `${different} pixel(s) differ, by up to ${largest}, the first at (${first.x}, ${first.y})`
      : `it is ${size}, not ${expectedSize}`;
  throw failed(`The picture is not "${path}": ${fault}. ${advice}`, [actualPath, diffPath]);
}

async function save(path: string, picture: Pixels): Promise<void> {
  const bytes = encodePng(picture);
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, bytes);
}

async function load(path: string): Promise<Pixels | undefined> {
  try {
    return decodePng(await readFile(path));
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw errorFrom('file-invalid', `Cannot read the reference "${path}"`, cause);
  }
}

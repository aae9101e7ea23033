import type { Pixels } from '../../imaging/pixels.js';
import { models } from '../../modules/models.js';
import { renderTargets } from '../../modules/render-targets.js';
import { textureFormats } from '../../modules/texture-formats.js';
import { withEngine } from '../with-engine.js';
import { photograph, type Subject } from './photograph.js';
import type { PictureSettings } from './picture-settings.js';

const NOTHING_SEEN =
  'The picture is one flat colour. The model may face away: try another --yaw or --pitch.';

/** Draws a model on Dawn, with straight alpha. */
export async function renderModel(
  subject: Subject,
  settings: PictureSettings,
): Promise<{ picture: Pixels; warnings: string[] }> {
  const { result: picture, warnings } = await withEngine(
    [models, renderTargets, textureFormats],
    (engine) => photograph(engine, subject, settings),
  );
  return { picture, warnings: isFlat(picture) ? [...warnings, NOTHING_SEEN] : warnings };
}

function isFlat({ data }: Pixels): boolean {
  return data.length > 4 && data.every((value, at) => value === data[at % 4]);
}

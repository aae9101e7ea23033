import { Atlases, atlases } from 'mortise';
import { encodePng } from 'mortise/imaging';
import { spritesOnDawn, spritesOnMock } from '../../support/drawing.js';

const withService = (game) => ({ ...game, atlases: game.engine.get(Atlases) as Atlases });

export const atlasesOnMock = async (options = {}) =>
  withService(await spritesOnMock(options, { modules: [atlases] }));

export const atlasesOnDawn = async (options = {}, game = {}) =>
  withService(await spritesOnDawn(options, { modules: [atlases], ...game }));

const dataUrl = (bytes) => `data:;base64,${Buffer.from(bytes).toString('base64')}`;

/** The path of a one-page atlas that needs no files. */
export function atlasUrl(page, frames, meta = {}) {
  return dataUrl(JSON.stringify({ frames, meta: { ...meta, image: dataUrl(encodePng(page)) } }));
}

import { messageOf } from '../errors/mortise-error.js';
import { looksLikeAtlas } from '../formats/atlas/looks-like-atlas.js';
import { misfitOf } from '../formats/atlas/misfit.js';
import { readAtlas } from '../formats/atlas/read-atlas.js';
import { looksLikeFont, readFont } from '../formats/fonts/read-font.js';
import { invalidFile } from '../formats/invalid-file.js';
import type { ReadSideFile } from '../formats/model/side-files.js';
import { decodeImage } from '../formats/decode-image.js';
import { looksLikeTiledMap } from '../formats/tiled/looks-like-tiled-map.js';
import { readTiledMap } from '../formats/tiled/read-tiled-map.js';
import { checkGlyph } from '../renderers/text/check-description.js';
import { plainReport, type Report } from './reports.js';

interface Size {
  readonly width: number;
  readonly height: number;
}

const BOUNDLESS = { width: Infinity, height: Infinity };

/** Describes the files that cut up pictures: fonts, atlases and maps. Undefined for the rest. */
export function sheetReport(bytes: Uint8Array, read: ReadSideFile): Promise<Report> | undefined {
  if (looksLikeFont(bytes)) return fontReport(bytes, read);
  if (looksLikeAtlas(bytes)) return atlasReport(bytes, read);
  return looksLikeTiledMap(bytes) ? mapReport(bytes, read) : undefined;
}

async function fontReport(bytes: Uint8Array, read: ReadSideFile): Promise<Report> {
  const { glyphs, kernings = [], pages, lineHeight, distanceRange } = readFont(bytes);
  const { sizes, warnings } = await measure(
    pages.map((page) => ('file' in page ? page.file : page)),
    read,
  );
  for (const glyph of glyphs) checkGlyph(glyph, sizes);
  return plainReport(
    {
      kind: 'font',
      glyphs: glyphs.length,
      kernings: kernings.length,
      pages: pages.length,
      lineHeight,
      distanceField: distanceRange !== undefined,
    },
    warnings,
  );
}

async function atlasReport(bytes: Uint8Array, read: ReadSideFile): Promise<Report> {
  const { frames, pages, clips } = readAtlas(bytes);
  const { sizes, warnings } = await measure(pages, read);
  for (const frame of frames) {
    const fault = misfitOf(frame, pages[frame.page] ?? '', sizes[frame.page]);
    if (fault) throw invalidFile('atlas', fault);
  }
  return plainReport(
    { kind: 'atlas', frames: frames.length, pages: pages.length, clips: clips.length },
    warnings,
  );
}

async function mapReport(bytes: Uint8Array, read: ReadSideFile): Promise<Report> {
  const map = await readTiledMap(bytes, read);
  const { width, height, tileWidth, tileHeight, orientation, infinite, layers, tilesets } = map;
  const files = [
    ...tilesets.flatMap((tileset) => [tileset, ...tileset.tiles.values()]),
    ...layers.filter((layer) => layer.kind === 'image'),
  ].map(({ image }) => image?.path || undefined);
  const grid = { width, height, tileWidth, tileHeight, orientation, infinite };
  return plainReport({ kind: 'map', ...grid, layers: layers.length, tilesets: tilesets.length }, [
    ...map.warnings,
    ...(await measure([...new Set(files)], read)).warnings,
  ]);
}

/** The size of each picture. One that cannot be read is a warning, and has room for everything. */
async function measure(
  pictures: readonly (string | Size | undefined)[],
  read: ReadSideFile,
): Promise<{ sizes: Size[]; warnings: string[] }> {
  const warnings = new Set<string>();
  const sizes: Size[] = [];
  for (const picture of pictures) {
    try {
      const image = typeof picture === 'string' ? await decodeImage(await read(picture)) : picture;
      sizes.push(image ? { width: image.width, height: image.height } : BOUNDLESS);
    } catch (error) {
      warnings.add(`The picture "${picture as string}" cannot be read: ${messageOf(error)}`);
      sizes.push(BOUNDLESS);
    }
  }
  return { sizes, warnings: [...warnings] };
}

import { looksLikeAtlas } from '../formats/atlas/looks-like-atlas.js';
import { readAtlas } from '../formats/atlas/read-atlas.js';
import { looksLikeFont, readFont } from '../formats/fonts/read-font.js';
import type { ReadSideFile } from '../formats/model/side-files.js';
import { looksLikeTiledMap } from '../formats/tiled/looks-like-tiled-map.js';
import { readTiledMap } from '../formats/tiled/read-tiled-map.js';
import { plainReport, type Report } from './reports.js';

/** Describes the files that cut up pictures: fonts, atlases and maps. Undefined for any other. */
export function sheetReport(bytes: Uint8Array, read: ReadSideFile): Promise<Report> | undefined {
  if (looksLikeFont(bytes)) return fontReport(bytes, read);
  if (looksLikeAtlas(bytes)) return atlasReport(bytes, read);
  return looksLikeTiledMap(bytes) ? mapReport(bytes, read) : undefined;
}

async function fontReport(bytes: Uint8Array, read: ReadSideFile): Promise<Report> {
  const { glyphs, kernings = [], pages, lineHeight, distanceRange } = readFont(bytes);
  const files = pages.map((page) => ('file' in page ? page.file : undefined));
  return plainReport(
    {
      kind: 'font',
      glyphs: glyphs.length,
      kernings: kernings.length,
      pages: pages.length,
      lineHeight,
      distanceField: distanceRange !== undefined,
    },
    await missing(files, read),
  );
}

async function atlasReport(bytes: Uint8Array, read: ReadSideFile): Promise<Report> {
  const { frames, pages, clips } = readAtlas(bytes);
  return plainReport(
    { kind: 'atlas', frames: frames.length, pages: pages.length, clips: clips.length },
    await missing(pages, read),
  );
}

async function mapReport(bytes: Uint8Array, read: ReadSideFile): Promise<Report> {
  const map = await readTiledMap(bytes, read);
  const { width, height, tileWidth, tileHeight, orientation, infinite, layers, tilesets } = map;
  const files = [
    ...tilesets.flatMap((tileset) => [tileset, ...tileset.tiles.values()]),
    ...layers.filter((layer) => layer.kind === 'image'),
  ].map(({ image }) => image?.path);
  const grid = { width, height, tileWidth, tileHeight, orientation, infinite };
  return plainReport({ kind: 'map', ...grid, layers: layers.length, tilesets: tilesets.length }, [
    ...map.warnings,
    ...(await missing(files, read)),
  ]);
}

async function missing(
  files: readonly (string | undefined)[],
  read: ReadSideFile,
): Promise<string[]> {
  const warnings: string[] = [];
  for (const file of new Set(files)) {
    if (file) await read(file).catch(() => warnings.push(`The picture "${file}" cannot be read.`));
  }
  return warnings;
}

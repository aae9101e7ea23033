import { fromClassic } from '../model/classic-material.js';
import type { Model, ModelImage } from '../model/model.js';
import { findImage, findSideFile, type ReadSideFile } from '../model/side-files.js';
import { decodeLegacyText } from '../../text/decode-legacy-text.js';
import { convertMaterial } from './convert-material.js';
import { Numbering } from './numbering.js';
import { parseMtl, type MtlMaterial } from './parse-mtl.js';

/** Reads the materials of those names, in order, and only the pictures that they use. */
export async function readMaterials(
  names: readonly string[],
  libraries: readonly string[],
  read: ReadSideFile,
  warnings: Set<string>,
): Promise<Pick<Model, 'materials' | 'images'>> {
  const defined = new Map<string, { source: MtlMaterial; folder: string }>();
  const files = await inParallel(libraries, warnings, (name, notes) =>
    findSideFile(name, read, notes),
  );
  for (const { path, bytes } of files.filter((file) => file !== undefined)) {
    const folder = path.slice(0, path.lastIndexOf('/') + 1);
    for (const source of parseMtl(decodeLegacyText(bytes), path, warnings)) {
      if (!defined.has(source.name)) defined.set(source.name, { source, folder });
    }
  }

  const pictures: { folder: string; file: string }[] = [];
  const numbers = new Numbering<string>();
  const materials = names.map((name) => {
    const found = defined.get(name);
    if (!found) {
      // A missing file has had its warning, and "(null)" is Blender's word for no material.
      if (name && name !== '(null)' && files.every(Boolean)) {
        warnings.add(`Material "${name}" is in no MTL file, and is drawn white.`);
      }
      return fromClassic({ name });
    }
    const { source, folder } = found;
    const imageOf = (file: string): number => {
      const image = numbers.of(`${folder}\n${file}`);
      pictures[image] = { folder, file };
      return image;
    };
    return convertMaterial(source, imageOf, warnings);
  });
  const images = await inParallel(pictures, warnings, ({ folder, file }, notes) =>
    findPicture(folder, file, read, notes),
  );
  return { materials, images };
}

/** Most tools name a picture from the MTL file's folder, and some from the model's. */
async function findPicture(
  folder: string,
  file: string,
  read: ReadSideFile,
  warnings: string[],
): Promise<ModelImage> {
  if (!folder) return findImage(file, read, warnings);
  const readInFolder = Object.assign((path: string) => read(folder + path), {
    matchCase: async (path: string) =>
      (await read.matchCase?.(folder + path))?.slice(folder.length),
  });
  const notes: string[] = [];
  const found = await findSideFile(file, readInFolder, notes);
  if (!found) return findImage(file, read, warnings);
  warnings.push(...notes);
  return { name: folder + found.path, bytes: found.bytes };
}

/** Keeps the warnings in the items' order, whichever read ends first. */
async function inParallel<Item, Result>(
  items: readonly Item[],
  warnings: Set<string>,
  work: (item: Item, warnings: string[]) => Promise<Result>,
): Promise<Result[]> {
  const notes = items.map((): string[] => []);
  const results = await Promise.all(items.map((item, at) => work(item, notes[at])));
  for (const note of notes.flat()) warnings.add(note);
  return results;
}

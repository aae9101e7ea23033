import { DEFAULT_LIMITS } from '../../errors/file-limits.js';
import { ModelBudget } from '../model/model-budget.js';
import type { Model } from '../model/model.js';
import type { ReadSideFile } from '../model/side-files.js';
import { ColladaFile } from './collada-file.js';
import { MaterialLibrary } from './material-library.js';
import { readChannels } from './read-channels.js';
import { readClips } from './read-clips.js';
import { readImage } from './read-image.js';
import { readScene } from './read-scene.js';

const IGNORED_LIBRARY = /^library_(physics|force|kinematics|articulated|joints|formulas)/;

/**
 * Reads a COLLADA 1.4 or 1.5 file. Throws `file-invalid`, with the line and column, if it is
 * damaged, and `limit-exceeded` if it is past a limit or multiplies out of proportion to its size.
 */
export async function readCollada(
  bytes: Uint8Array,
  readFile: ReadSideFile,
  limits = DEFAULT_LIMITS,
): Promise<Model> {
  const budget = new ModelBudget(limits);
  const read = budget.metered(readFile);
  const file = new ColladaFile(bytes, budget);
  for (const library of file.root.children) {
    if (IGNORED_LIBRARY.test(library.name) && library.children.length) {
      file.warn(library, 'is ignored.');
    }
  }
  const channels = readChannels(file);
  const animated = new Set([...channels.values()].map(({ owner }) => owner));
  const materials = new MaterialLibrary(file);
  const { movables, ...scene } = readScene(file, materials, animated);
  const clips = readClips(file, channels, movables);
  const images = await Promise.all(
    materials.images.items.map((image) => readImage(file, image, read)),
  );
  return budget.checked({
    ...scene,
    materials: materials.materials.items,
    images,
    clips,
    // Sorted, so that the order does not depend on which read ends first.
    warnings: [...file.warnings].sort(),
  });
}

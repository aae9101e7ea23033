import { DEFAULT_LIMITS } from '../../errors/file-limits.js';
import { ModelBudget } from '../model/model-budget.js';
import type { Model } from '../model/model.js';
import { findImage, type ReadSideFile } from '../model/side-files.js';
import { MaterialTable } from './material-table.js';
import { placeMeshes } from './place-meshes.js';
import { readClips } from './read-clips.js';
import { readFrames } from './read-frames.js';
import { XFile } from './x-file.js';

/**
 * Reads a DirectX `.x` file: text or binary, compressed or not. It is mirrored in Z, since the
 * format is left-handed. Throws `file-invalid`, with the line and column or the byte offset, if it
 * is damaged, and `limit-exceeded`.
 *
 * @param readFile Gives a texture, or throws `file-missing` or `file-unreadable`.
 */
export async function readX(
  bytes: Uint8Array,
  readFile: ReadSideFile,
  limits = DEFAULT_LIMITS,
): Promise<Model> {
  const budget = new ModelBudget(limits);
  const read = budget.metered(readFile);
  const file = new XFile(bytes, budget);
  const hierarchy = readFrames(file);
  const table = new MaterialTable(file);
  const scene = placeMeshes(file, hierarchy, table);
  const clips = readClips(file, hierarchy);
  const images = await Promise.all(
    table.imagePaths.map((path) => findImage(path, read, file.warnings)),
  );
  return budget.checked({
    ...scene,
    materials: table.materials,
    images,
    cameras: [],
    lights: [],
    clips,
    // Sorted, so that the order does not depend on which read ends first.
    warnings: [...new Set(file.warnings)].sort(),
  });
}

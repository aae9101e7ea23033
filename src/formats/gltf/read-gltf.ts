import { DEFAULT_LIMITS } from '../../errors/file-limits.js';
import { ModelBudget } from '../model/model-budget.js';
import type { Model } from '../model/model.js';
import { extensionOf } from './extensions.js';
import { Accessors } from './accessors.js';
import { checkSupport } from './check-support.js';
import { JsonValue } from '../json/json-value.js';
import { readCamera } from './read-camera.js';
import { readContainer } from './read-container.js';
import { readImages } from './read-images.js';
import { lightsExtension, readLight } from './read-light.js';
import { createMapReader } from './read-maps.js';
import { readMaterial } from './read-material.js';
import { readMeshes } from './read-meshes.js';
import { readNodes } from './read-nodes.js';
import { readViews } from './read-views.js';
import { reserveAccessors } from './reserve-accessors.js';
import type { ReadUri } from './uris.js';

/**
 * Reads a `.gltf` or `.glb` file. Throws `file-invalid`, with the JSON path, if it is damaged or
 * lacks a buffer, `format-unsupported` if it requires an unknown extension, and `limit-exceeded`.
 *
 * @param readFile Gives a side file, or throws `file-missing` or `file-unreadable`.
 */
export async function readGltf(
  bytes: Uint8Array,
  readFile: ReadUri,
  limits = DEFAULT_LIMITS,
): Promise<Model> {
  const budget = new ModelBudget(limits);
  const read = budget.metered(readFile);
  const container = readContainer(bytes, limits);
  const { root } = container;
  const list = (name: string): JsonValue[] => root.get(name).items();
  const warnings: string[] = [];
  checkSupport(root, warnings);

  // A game whose models stand still never fetches the code for clips.
  const [views, animation] = await Promise.all([
    readViews(container, read, budget),
    list('animations').length > 0 ? import('./read-clips.js') : undefined,
  ]);
  const accessors = new Accessors(root, views, budget);
  reserveAccessors(root, accessors);
  const [meshes, images] = await Promise.all([
    readMeshes(root, accessors, warnings),
    readImages(root, accessors, read, warnings),
  ]);
  const materials = list('materials');
  const needsDefault = meshes.some(({ parts }) =>
    parts.some(({ material }) => material === materials.length),
  );
  if (needsDefault) materials.push(new JsonValue({}, 'glTF'));
  const readMap = createMapReader(root, warnings);
  const { nodes, skins, nodeIndices } = readNodes(root, accessors, meshes, warnings);

  return budget.checked({
    nodes,
    skins,
    meshes,
    materials: materials.map((json) => readMaterial(json, readMap)),
    images,
    cameras: list('cameras').map(readCamera),
    lights: extensionOf(root, lightsExtension).get('lights').items().map(readLight),
    clips: animation?.readClips(root, accessors, { nodes, nodeIndices }, warnings) ?? [],
    // Sorted, so that the order does not depend on which read ends first.
    warnings: [...new Set(warnings)].sort(),
  });
}

import { unknownName } from '../../errors/mortise-error.js';
import { Camera } from '../../scene/cameras/camera.js';
import type { ModelNodes } from '../../scene/models/model-nodes.js';

/**
 * Turns on a camera of a spawned model, by its index, its name or its node's. In a picture of
 * another shape it shows more, so that its view is neither cropped nor stretched.
 */
export function useOwnCamera({ prefab, all }: ModelNodes, wanted: string, aspect: number): Camera {
  const { nodes, cameras } = prefab.description;
  const placed = nodes.flatMap(({ name, camera: index }, at) => {
    const camera = all[at].find(Camera);
    if (!camera || index === undefined) return [];
    return [{ camera, names: [String(index), cameras[index].name, name].filter(Boolean) }];
  });
  const camera = placed.find(({ names }) => names.includes(wanted))?.camera;
  if (!camera) throw unknownName('camera', wanted, new Set(placed.flatMap(({ names }) => names)));

  const taller = Math.max((camera.aspect ?? aspect) / aspect, 1);
  camera.fovY = 2 * Math.atan(Math.tan(camera.fovY / 2) * taller);
  camera.height *= taller;
  camera.aspect = undefined;
  camera.enabled = true;
  return camera;
}

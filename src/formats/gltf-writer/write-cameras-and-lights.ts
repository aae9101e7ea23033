import type { Model, ModelCamera, ModelLight } from '../model/model.js';
import type { GltfBuilder, GltfObject } from './gltf-builder.js';
import { clamp } from './legal-values.js';

/** Stands in for 0 where glTF wants more. */
const LITTLE = 1e-6;

export function writeCamerasAndLights(gltf: GltfBuilder, { cameras, lights }: Model): void {
  for (const camera of cameras) {
    const { name, projection } = camera;
    gltf.add('cameras', {
      name: name || undefined,
      type: projection,
      [projection]: lensJson(camera),
    });
  }
  if (lights.length > 0) {
    gltf.extend(gltf.json, 'KHR_lights_punctual', { lights: lights.map(lightJson) });
  }
}

function lensJson(camera: ModelCamera): GltfObject {
  const znear = camera.near > 0 ? camera.near : camera.projection === 'perspective' ? LITTLE : 0;
  const zfar = Math.max(camera.far, znear + LITTLE);
  if (camera.projection === 'orthographic') {
    return { znear, zfar, xmag: camera.width / 2 || LITTLE, ymag: camera.height / 2 || LITTLE };
  }
  const { fovY, aspect = 0 } = camera;
  return {
    znear,
    zfar: zfar < Infinity ? zfar : undefined,
    yfov: Math.max(fovY, LITTLE),
    aspectRatio: aspect > 0 ? aspect : undefined,
  };
}

function lightJson(light: ModelLight): GltfObject {
  const { name, type, color, intensity, range } = light;
  const brightest = Math.max(1, ...color);
  const json = {
    name: name || undefined,
    type,
    color: color.map((value) => clamp(value / brightest)),
    intensity: Math.max(intensity * brightest, 0),
    range: range > 0 && range < Infinity ? range : undefined,
  };
  if (light.type !== 'spot') return json;
  const outerConeAngle = clamp(light.outerAngle, LITTLE, Math.PI / 2);
  const innerConeAngle = clamp(light.innerAngle, 0, outerConeAngle - LITTLE);
  return { ...json, spot: { innerConeAngle, outerConeAngle } };
}

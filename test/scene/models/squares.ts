import { encodePng } from 'mortise/imaging';
import { GltfBuilder } from '../../formats/gltf/build-gltf.js';

export const UNLIT = { extensions: { KHR_materials_unlit: {} } };

/** A file that holds a one-sided square from −1 to 1, facing +Z, with its UVs from the top left. */
export function square(material = {}) {
  return new GltfBuilder([-1, 1, 0, -1, -1, 0, 1, -1, 0, 1, 1, 0])
    .attribute('NORMAL', Float32Array.of(0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1), 'VEC3')
    .attribute('TEXCOORD_0', Float32Array.of(0, 0, 0, 1, 1, 1, 1, 0), 'VEC2')
    .indices(Uint16Array.of(0, 1, 2, 0, 2, 3))
    .set('meshes.0.primitives.0.material', 0)
    .set('materials', [structuredClone(material)]);
}

export function colored(baseColorFactor, more = {}) {
  return square({ pbrMetallicRoughness: { baseColorFactor, metallicFactor: 0 }, ...more });
}

/** Puts images, given as pixels or as a file's bytes, in the file, with a texture for each. */
export function withImages(file, ...images) {
  const views = images.map((image) => file.view(image.width ? encodePng(image) : image));
  return file
    .set(
      'images',
      views.map((bufferView) => ({ bufferView })),
    )
    .set(
      'textures',
      views.map((_, source) => ({ source })),
    );
}

/** An unlit square that shows the first image. */
export function textured(...images) {
  const material = { ...UNLIT, pbrMetallicRoughness: { baseColorTexture: { index: 0 } } };
  return withImages(square(material), ...images);
}

/** The same with the first image as WebP, and any second as its fallback. */
export function texturedWithWebp(webp, ...fallback) {
  const source = fallback.length > 0 ? 1 : undefined;
  return textured(webp, ...fallback)
    .set('extensionsUsed', ['EXT_texture_webp'])
    .set('textures.0', { source, extensions: { EXT_texture_webp: { source: 0 } } });
}

export function withLight(file, light, node = {}) {
  const index = file.json.nodes.push({
    ...node,
    extensions: { KHR_lights_punctual: { light: 0 } },
  });
  file.json.scenes[0].nodes.push(index - 1);
  return file.set('extensions.KHR_lights_punctual.lights', [light]);
}

export function withCamera(file, camera, node = {}) {
  const index = file.json.nodes.push({ ...node, camera: 0 });
  file.json.scenes[0].nodes.push(index - 1);
  return file.set('cameras', [camera]);
}

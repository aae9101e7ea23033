import { buildBvh, type Bvh } from '../../geometry/rays/build-bvh.js';
import type { TextureSource } from '../../imaging/texture-data.js';
import { createAlbedoMap, type AlbedoMap } from './albedo-map.js';
import type { PlacedSurface } from './place-surface.js';
import type { TraceSettings } from './simulate-options.js';

export interface SceneMaterial {
  readonly albedo: readonly number[];
  readonly map: AlbedoMap | undefined;
  readonly doubleSided: boolean;
}

/** How faces bounce light. An array that no face needs is empty. */
export interface SceneShading {
  readonly materials: readonly SceneMaterial[];
  readonly faceMaterials: Uint32Array;
  readonly faceNormals: Float32Array;
  /** For each corner of each face, uv and RGB. */
  readonly uvs: Float32Array;
  readonly tints: Float32Array;
}

/** All that a thread needs to trace any sample, as plain data. */
export interface TraceScene extends TraceSettings, SceneShading {
  readonly bvh: Bvh;
  readonly channels: 1 | 3;
}

export function createScene(all: readonly PlacedSurface[], settings: TraceSettings): TraceScene {
  const bvh = buildBvh(joinFaces(settings.shadows ? all : []));
  const shading = joinShading(settings.bounces ? all : []);
  const grey =
    isGrey(shading.tints) &&
    shading.materials.every(({ albedo, map }) => isGrey(albedo) && isGrey(map?.rgb ?? []));
  return { ...settings, ...shading, bvh, channels: grey ? 1 : 3 };
}

function joinFaces(surfaces: readonly PlacedSurface[]) {
  const position = new Float32Array(surfaces.reduce((sum, one) => sum + one.position.length, 0));
  const indices = new Uint32Array(countFaces(surfaces) * 3);
  let [vertices, corners] = [0, 0];
  for (const surface of surfaces) {
    position.set(surface.position, vertices * 3);
    for (const face of surface.faces) {
      // A mirror turns a face's winding round, and its front must stay its front.
      const [second, third] = surface.mirrored ? [2, 1] : [1, 2];
      indices[corners++] = vertices + surface.mesh.indices[face * 3];
      indices[corners++] = vertices + surface.mesh.indices[face * 3 + second];
      indices[corners++] = vertices + surface.mesh.indices[face * 3 + third];
    }
    vertices += surface.position.length / 3;
  }
  return { attributes: { position }, indices };
}

function joinShading(surfaces: readonly PlacedSurface[]): SceneShading {
  const count = countFaces(surfaces);
  const maps = new Map<TextureSource | undefined, AlbedoMap>();
  const materials = surfaces
    .flatMap((surface) => surface.materials)
    .map(({ albedo, texture, doubleSided }) => {
      if (texture && !maps.has(texture)) maps.set(texture, createAlbedoMap(texture));
      return { albedo, map: maps.get(texture), doubleSided };
    });
  const faceMaterials = new Uint32Array(count);
  const faceNormals = new Float32Array(count * 3);
  const uvs = new Float32Array(maps.size ? count * 6 : 0);
  const tints = new Float32Array(surfaces.some((one) => one.vertexAlbedo) ? count * 9 : 0).fill(1);

  let [joined, firstMaterial] = [0, 0];
  for (const surface of surfaces) {
    const { mesh, vertexAlbedo, mirrored } = surface;
    const tintSize = ((vertexAlbedo?.length ?? 0) * 3) / surface.position.length;
    for (const face of surface.faces) {
      const material = surface.faceMaterials?.[face] ?? 0;
      const { texture, uvSet } = surface.materials[material];
      const uv = texture && (uvSet ? mesh.attributes.uv1 : mesh.attributes.uv0);
      faceMaterials[joined] = firstMaterial + material;
      for (let part = 0, corner = joined * 3; part < 3; part++, corner++) {
        const vertex = mesh.indices[face * 3 + (mirrored ? (3 - part) % 3 : part)];
        faceNormals[corner] = surface.faceNormals[face * 3 + part];
        for (let axis = 0; uv && axis < 2; axis++) uvs[corner * 2 + axis] = uv[vertex * 2 + axis];
        for (let channel = 0; vertexAlbedo && channel < 3; channel++) {
          tints[corner * 3 + channel] = vertexAlbedo[vertex * tintSize + channel];
        }
      }
      joined++;
    }
    firstMaterial += surface.materials.length;
  }
  return { materials, faceMaterials, faceNormals, uvs, tints };
}

function countFaces(surfaces: readonly PlacedSurface[]): number {
  return surfaces.reduce((sum, { faces }) => sum + faces.length, 0);
}

function isGrey(rgb: ArrayLike<number>): boolean {
  for (let at = 0; at < rgb.length; at += 3) {
    if (rgb[at] !== rgb[at + 1] || rgb[at] !== rgb[at + 2]) return false;
  }
  return true;
}

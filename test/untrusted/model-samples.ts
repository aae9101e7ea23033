import { Assets, ModelAsset, MortiseError, type Engine } from 'mortise';
import { encodeGlb } from '../../src/formats/gltf-writer/encode-glb.js';
import { encodePng } from '../../src/formats/png/encode-png.js';
import { GltfBuilder, TRIANGLE } from '../formats/gltf/build-gltf.js';
import { modelOf, partWith } from '../formats/gltf/transfer-files.js';
import { solid } from '../support/pictures.js';

/** Something of everything that glTF has. */
export function gltfSampler(name = 'café'): GltfBuilder {
  const file = new GltfBuilder()
    .indices(Uint16Array.of(0, 1, 2))
    .attribute('NORMAL', Int8Array.of(0, 0, 127, 0, 0, 127, 0, 0, 127), 'VEC3')
    .attribute('TEXCOORD_0', Float32Array.of(0, 0, 1, 0, 0, 1), 'VEC2')
    .attribute('COLOR_0', new Uint8Array(12).fill(200), 'VEC4', { normalized: true })
    .influences(Array(12).fill(0), new Uint8Array(12).fill(64))
    .target({ POSITION: TRIANGLE })
    .track(0, 'weights', [0, 1], [0, 1], { clip: name })
    .track(1, 'rotation', [0, 1], [0, 0, 0, 1, 0, 1, 0, 0], { clip: name })
    .track(1, 'scale', [0], [0, 0, 0, 1, 1, 1, 0, 0, 0], { interpolation: 'CUBICSPLINE' });
  const sparse = {
    count: 1,
    indices: { bufferView: file.view(Uint8Array.of(1)), componentType: 5121 },
    values: { bufferView: file.view(Float32Array.of(1, 2, 3)) },
  };
  const moves = file.json.accessors.push({ componentType: 5126, type: 'VEC3', count: 2, sparse });
  const binds = Float32Array.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
  const map = { index: 0, extensions: { KHR_texture_transform: { scale: [2, 2], rotation: 1 } } };
  const instancing = { EXT_mesh_gpu_instancing: { attributes: { TRANSLATION: moves - 1 } } };
  const spot = { type: 'spot', range: 9, intensity: 2, spot: { outerConeAngle: 0.5 } };
  return file
    .set('scenes.0.nodes', [0, 1])
    .set('nodes', [
      { name, mesh: 0, skin: 0, weights: [0.25] },
      { translation: [0, 1, 0], rotation: [0, 0, 0, 1], children: [2, 3] },
      { mesh: 0, matrix: [...binds], extensions: instancing },
      { camera: 0, scale: [1, 1, 1], extensions: { KHR_lights_punctual: { light: 0 } } },
    ])
    .set('skins', [{ joints: [1], inverseBindMatrices: file.accessor(binds, 'MAT4') }])
    .set('meshes.0.extras.targetNames', [name])
    .set('meshes.0.primitives.0.material', 0)
    .set('meshes.0.primitives.0.mode', 5)
    .set('images', [{ bufferView: file.view(encodePng(solid([255, 0, 0, 255], 1))) }])
    .set('samplers', [{ wrapS: 33071, minFilter: 9729 }])
    .set('textures', [{ source: 0, sampler: 0 }])
    .set('materials', [
      {
        name,
        pbrMetallicRoughness: { baseColorTexture: map, metallicFactor: 0.5 },
        normalTexture: { index: 0, scale: 1, texCoord: 0 },
        ...{ emissiveFactor: [0, 1, 0], alphaMode: 'MASK', alphaCutoff: 0.5, doubleSided: true },
      },
    ])
    .set('cameras', [{ type: 'perspective', perspective: { yfov: 1, znear: 0.1, zfar: 9 } }])
    .set('extensions.KHR_lights_punctual.lights', [spot]);
}

export function radianceSampler(): Promise<Uint8Array> {
  const texels = { width: 2, height: 2, uvSet: 0 as const, used: Uint8Array.of(1, 0, 1, 1) };
  return encodeGlb(modelOf([partWith(), partWith({ texels })]));
}

export const OBJ_SAMPLER = `mtllib a.mtl
o café
v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 2 2 1 1 0 0
vt 0 1\nvn 0 0 1
usemtl café
f 1/1/1 2/1/1 3/1/1
g rest\ns 1
f 1 2 -1 3 \\\n4
l 1 2\np 3
`;

export const MTL_SAMPLER = `newmtl café
Kd 1 0 0\nKe 2 1 0\nKs 1 1 1\nNs 10\nd .5\nPm 0.5
map_Kd -s 2 2 -clamp on a.png
norm -bm 2 a.png
`;

/** A GLB's two chunks, and the way to put them together again with true lengths. */
export function chunksOf(glb: Uint8Array) {
  const bytes = Buffer.from(glb);
  const end = 20 + bytes.readUInt32LE(12);
  const [json, binary] = [bytes.subarray(20, end), bytes.subarray(end + 8)];
  const words = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
  const join = (text: Uint8Array, data: Uint8Array) =>
    Buffer.concat([
      ...[words(0x46546c67, 2, 28 + text.length + data.length, text.length, 0x4e4f534a), text],
      ...[words(data.length, 0x004e4942), data],
    ]);
  return { json, binary, join };
}

/** Reads bytes as `Assets` would read the file at `path`, with those files beside it. */
export function decodeModel(
  engine: Engine,
  path: string,
  bytes: Uint8Array | string,
  beside: Record<string, Uint8Array | string> = {},
) {
  const load = async (_: unknown, name: string) => {
    if (Object.hasOwn(beside, name)) return Buffer.from(beside[name]) as never;
    throw new MortiseError('file-missing', `"${name}" was not found.`);
  };
  return engine.get(Assets).decode(ModelAsset, { path, bytes: Buffer.from(bytes), load });
}

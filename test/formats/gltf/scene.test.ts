import { describe, expect, it } from 'vitest';
import { measureModel } from '../../../src/formats/model/measure-model.js';
import { GltfBuilder } from './build-gltf.js';

describe('glTF nodes', () => {
  it('are those of the default scene, parents first', async () => {
    const model = await new GltfBuilder()
      .set('nodes', [
        { name: 'child', mesh: 0, translation: [1, 0, 0] },
        { name: 'other', mesh: 0 },
        {
          name: 'mirror',
          children: [0],
          matrix: [-2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 5, 1],
        },
      ])
      .set('scenes', [{ nodes: [1] }, { nodes: [2] }])
      .set('scene', 1)
      .read();
    expect(model.nodes).toMatchObject([
      { name: 'mirror', parent: undefined, scale: [-2, 1, 1] },
      { name: 'child', parent: 0, mesh: 0 },
    ]);
    const bounds = { min: [-4, 0, 5], max: [-2, 2, 5] };
    expect(measureModel(model)).toEqual({ triangles: 1, bounds });
  });

  it('are all placed when there is no scene', async () => {
    const nodes = Array.from({ length: 300 }, (_, i) => ({
      mesh: 0,
      children: i ? [i - 1] : [],
    }));
    const model = await new GltfBuilder().set('nodes', nodes).set('scenes', undefined).read();
    expect(measureModel(model).triangles).toBe(300);
  });

  it('warn of shear', async () => {
    const matrix = [1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
    const { warnings } = await new GltfBuilder().set('nodes.0.matrix', matrix).read();
    expect(warnings).toEqual([expect.stringContaining('nodes[0].matrix has shear')]);
  });

  it('place each instance within the node', async () => {
    const file = new GltfBuilder().set('nodes.0.scale', [2, 2, 2]);
    file.set('nodes.0.extensions.EXT_mesh_gpu_instancing.attributes', {
      TRANSLATION: file.accessor(Float32Array.of(0, 0, 0, 10, 0, 0), 'VEC3'),
      ROTATION: file.accessor(Int8Array.of(0, 0, 127, 0, 0, 0, 0, 127), 'VEC4', {
        normalized: true,
      }),
      SCALE: file.accessor(Float32Array.of(1, 1, 1, 3, 1, 1), 'VEC3'),
    });
    const bounds = { min: [-2, -4, 0], max: [26, 4, 0] };
    expect(measureModel(await file.read())).toEqual({ triangles: 2, bounds });
  });

  it('hold cameras and lights', async () => {
    const model = await new GltfBuilder()
      .set('cameras', [
        { type: 'perspective', perspective: { yfov: 1, znear: 0.1 } },
        { type: 'orthographic', orthographic: { xmag: 2, ymag: 1, znear: 0, zfar: 9 } },
      ])
      .set('extensions.KHR_lights_punctual.lights', [
        { type: 'point', color: [1, 0, 0], intensity: 5, range: 3 },
        { type: 'spot', spot: { innerConeAngle: 0.25 } },
      ])
      .set('nodes.0', { camera: 1, extensions: { KHR_lights_punctual: { light: 1 } } })
      .read();
    expect(model).toMatchObject({
      nodes: [{ camera: 1, light: 1 }],
      cameras: [
        { projection: 'perspective', fovY: 1, near: 0.1, far: Infinity, aspect: undefined },
        { projection: 'orthographic', width: 4, height: 2, near: 0, far: 9 },
      ],
      lights: [
        { type: 'point', color: [1, 0, 0], intensity: 5, range: 3 },
        { type: 'spot', range: Infinity, innerAngle: 0.25, outerAngle: Math.PI / 4 },
      ],
    });
  });

  it('include a joint from outside the scene, without its mesh', async () => {
    const model = await new GltfBuilder()
      .set('nodes', [{ mesh: 0, skin: 0 }, { name: 'joint', mesh: 0 }, { children: [1] }])
      .set('skins', [{ joints: [1] }])
      .read();
    expect(model.nodes[model.skins[0].joints[0]]).toMatchObject({ name: 'joint', parent: 1 });
    expect(measureModel(model).triangles).toBe(1);
  });
});

describe('glTF materials', () => {
  it('include the default one where a part has none', async () => {
    const model = await new GltfBuilder().set('materials', [{ name: 'unused' }]).read();
    expect(model.materials[model.meshes[0].parts[0].material]).toEqual({
      name: '',
      baseColor: [1, 1, 1, 1],
      metallic: 1,
      roughness: 1,
      emissive: [0, 0, 0],
      emissiveStrength: 1,
      normalScale: 1,
      occlusionStrength: 1,
      alphaMode: 'opaque',
      alphaCutoff: 0.5,
      doubleSided: false,
      unlit: false,
    });
  });

  it('have their factors, maps and images', async () => {
    const transform = { offset: [1, 2], rotation: 3, scale: [4, 5] };
    const file = new GltfBuilder().set('meshes.0.primitives.0.material', 0);
    const model = await file
      .set('images', [
        { uri: 'a%20b.png' },
        { name: 'inside', bufferView: file.view(Uint8Array.of(2)) },
        { uri: 'data:image/png;base64,Aw==' },
      ])
      .set('samplers', [{ wrapS: 33071, wrapT: 33648, magFilter: 9728, minFilter: 9985 }])
      .set('textures', [
        { source: 0, sampler: 0 },
        { source: 2, extensions: { EXT_texture_webp: { source: 1 } } },
      ])
      .set('materials', [
        {
          pbrMetallicRoughness: {
            baseColorFactor: [1, 0, 0, 0.5],
            metallicFactor: 0.1,
            roughnessFactor: 0.2,
            baseColorTexture: { index: 0 },
            metallicRoughnessTexture: { index: 1 },
          },
          normalTexture: { index: 0, scale: 2 },
          occlusionTexture: { index: 0, texCoord: 1, strength: 0.3 },
          emissiveTexture: {
            index: 0,
            extensions: { KHR_texture_transform: { ...transform, texCoord: 1 } },
          },
          emissiveFactor: [0, 1, 0],
          alphaMode: 'MASK',
          alphaCutoff: 0.4,
          doubleSided: true,
          extensions: {
            KHR_materials_unlit: {},
            KHR_materials_emissive_strength: { emissiveStrength: 8 },
          },
        },
      ])
      .read({ 'a%20b.png': Uint8Array.of(1) });
    expect(model.images).toEqual([
      { name: 'a b.png', bytes: Uint8Array.of(1) },
      { name: 'inside', bytes: Uint8Array.of(2) },
      { name: '', bytes: Uint8Array.of(3) },
    ]);
    const sampler = {
      addressModeU: 'clamp-to-edge',
      addressModeV: 'mirror-repeat',
      magFilter: 'nearest',
      minFilter: 'linear',
      mipmapFilter: 'nearest',
    };
    expect(model.materials).toMatchObject([
      {
        baseColor: [1, 0, 0, 0.5],
        metallic: 0.1,
        roughness: 0.2,
        emissive: [0, 1, 0],
        emissiveStrength: 8,
        normalScale: 2,
        occlusionStrength: 0.3,
        baseColorMap: { image: 0, uvSet: 0, sampler, transform: { scale: [1, 1] } },
        metallicRoughnessMap: { image: 1, fallbackImage: 2, sampler: { addressModeU: 'repeat' } },
        normalMap: { image: 0 },
        occlusionMap: { uvSet: 1 },
        emissiveMap: { uvSet: 1, transform },
        alphaMode: 'mask',
        alphaCutoff: 0.4,
        doubleSided: true,
        unlit: true,
      },
    ]);
  });

  it('warn of a missing image, a texture with none, and an unknown optional extension', async () => {
    const model = await new GltfBuilder()
      .set('images', [{ uri: 'gone.png' }])
      .set('textures', [{}])
      .set('materials', [{ normalTexture: { index: 0 } }])
      .set('extensionsUsed', ['KHR_materials_unlit', 'ACME_fur'])
      .read();
    expect(model.images).toEqual([{ name: 'gone.png' }]);
    expect(model.warnings).toEqual([
      'The optional extension ACME_fur is ignored.',
      'images[0] is missing: "gone.png" was not found.',
      expect.stringContaining('materials[0].normalTexture is left out'),
    ]);
  });
});

import { describe, expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { GltfBuilder, read, TRIANGLE } from './build-gltf.js';

const sample = () =>
  new GltfBuilder()
    .indices(Uint16Array.of(0, 1, 2))
    .attribute('NORMAL', new Float32Array(9), 'VEC3')
    .set('images', [{ bufferView: 0 }])
    .set('textures', [{ source: 0 }])
    .set('materials', [{ normalTexture: { index: 0 } }])
    .influences(Array(12).fill(0), new Uint8Array(12).fill(64))
    .target({ POSITION: TRIANGLE })
    .track(0, 'weights', [0, 1], [0, 1])
    .set('meshes.0.weights', [0.5])
    .set('meshes.0.extras.targetNames', ['wide'])
    .set('nodes.0.skin', 0)
    .set('skins', [{ joints: [0] }]);

const sparse = { count: 1, indices: { bufferView: 0, byteOffset: 15, componentType: 5121 } };
const meshopt = { buffer: 0, byteLength: 36, byteStride: 12, count: 3, mode: 'ATTRIBUTES' };

describe('a damaged glTF file', () => {
  it.each([
    ['asset', undefined, 'asset.version is missing'],
    ['asset.version', '1.0', 'asset.version is "1.0"'],
    ['asset.minVersion', '2.1', 'asset.minVersion is "2.1"'],
    ['nodes', {}, 'nodes must be an array, not an object'],
    ['nodes.0', null, 'nodes[0] must be an object, not null'],
    ['nodes.0.mesh', 1, 'nodes[0].mesh is 1, but its list has 1 in all'],
    ['nodes.0.mesh', '0', 'nodes[0].mesh must be a number, not "0"'],
    ['nodes.0.scale', [1, 1], 'nodes[0].scale must be 3 numbers'],
    ['nodes.0.children', [0], 'nodes[0] is in or under a cycle'],
    ['nodes.1', { children: [0, 0] }, 'nodes[1].children[1] is nodes[0], which is already'],
    ['scene', 3, 'scene is 3'],
    ['buffers', [{ uri: 'gone.bin', byteLength: 1 }], 'buffers[0].uri cannot be read: "gone.bin"'],
    ['buffers', [{ uri: 'data:;base64,*', byteLength: 1 }], 'buffers[0].uri is not valid base64'],
    ['buffers', [{ uri: 'data:,ab', byteLength: 80 }], 'buffers[0] is cut short'],
    ['bufferViews.0.byteLength', 999, 'bufferViews[0] ends at byte 999'],
    ['bufferViews.0.byteStride', 4, 'accessors[0] has elements of 12 bytes'],
    ['bufferViews.0.extensions', { EXT_meshopt_compression: meshopt }, 'has damaged data'],
    [
      'bufferViews.0.extensions',
      { EXT_meshopt_compression: { ...meshopt, count: 1e6 } },
      'cannot hold',
    ],
    ['accessors.0.count', 1e6, 'accessors[0] ends at byte'],
    ['accessors.0.count', -1, 'accessors[0].count must be a whole number'],
    ['accessors.0.type', 'VEC2', 'accessors[0].type must be one of VEC3'],
    ['accessors.0.sparse', { ...sparse, values: { bufferView: 0 } }, 'names element 63 of 3'],
    ['accessors.1.componentType', 5126, 'accessors[1].componentType'],
    ['accessors.2.count', 2, 'attributes.NORMAL has 2 vertices'],
    ['meshes.0.primitives.0.mode', 7, 'meshes[0].primitives[0].mode'],
    [
      'meshes.0.primitives.0.extensions',
      { KHR_draco_mesh_compression: { bufferView: 0 } },
      'KHR_draco_mesh_compression has damaged data',
    ],
    ['skins.0.joints', [], "nodes[0].skin has 0 joints, but the node's mesh uses joint 0"],
    ['skins.0.inverseBindMatrices', 0, 'accessors[0].type must be one of MAT4'],
    ['meshes.0.primitives.0.attributes.WEIGHTS_0', undefined, 'WEIGHTS_0 is missing'],
    ['accessors.3.count', 2, 'attributes.JOINTS_0 has 2 vertices'],
    ['accessors.5.count', 2, 'targets[0].POSITION has 2 vertices'],
    ['accessors.6.count', 0, 'samplers[0].input has no keys'],
    ['accessors.7.count', 1, 'samplers[0].output has 1 elements, but its 2 keys need 2'],
    ['animations.0.samplers.0.interpolation', 'CUBICSPLINE', 'its 2 keys need 6'],
    ['animations.0.samplers.0.interpolation', 'BEZIER', 'must be one of STEP'],
    ['animations.0.channels.0.target.node', 1, 'channels[0].target.node is 1'],
    ['textures.0.source', 5, 'textures[0].source is 5'],
  ])('with a bad %s says where (%#)', async (path, value, message) => {
    await expect(sample().set(path, value).read()).rejects.toEqual(
      failure('file-invalid', message),
    );
  });

  it('is refused for an index past its vertices, or a position that is not a number', async () => {
    const badIndex = new GltfBuilder().indices(Uint32Array.of(0, 1, 65_536));
    await expect(badIndex.read()).rejects.toEqual(failure('file-invalid', 'names vertex 65536'));
    const badVertex = new GltfBuilder([0, NaN, 0]);
    await expect(badVertex.read()).rejects.toEqual(failure('file-invalid', 'not finite'));
  });

  it('is refused by the name of an unknown required extension', async () => {
    const file = sample().set('extensionsRequired', ['ACME_fur']);
    await expect(file.read()).rejects.toEqual(failure('format-unsupported', 'ACME_fur'));
  });

  it('is refused as a GLB of version 1', async () => {
    const glb = sample().glb().fill(1, 4, 5);
    await expect(read(glb)).rejects.toEqual(failure('file-invalid', 'GLB version is 1'));
  });
});

import { describe, expect, it } from 'vitest';
import { measureModel } from '../../../src/formats/model/measure-model.js';
import { GltfBuilder, read, TRIANGLE } from './build-gltf.js';
import { compressedSquare } from './compressed.js';

describe('a glTF file', () => {
  const file = new GltfBuilder();
  const escaped = file.binary.toString('hex').replace(/../g, '%$&');

  it.each([
    ['with a base64 buffer', file.text()],
    ['with a percent-encoded buffer', file.text(`data:,${escaped}`)],
    ['with a side file', file.text('a.bin')],
    ['with a byte-order mark', `\ufeff${file.text()}`],
    ['in UTF-16', Buffer.from(file.text(), 'utf16le')],
    ['as a GLB at an odd address', Buffer.concat([Buffer.of(0), file.glb()]).subarray(1)],
  ])('is read %s', async (_, bytes) => {
    const model = await read(bytes, { 'a.bin': file.binary });
    expect(model.meshes[0].parts[0].data).toEqual({
      attributes: { position: new Float32Array(TRIANGLE) },
      indices: Uint16Array.of(0, 1, 2),
      topology: 'triangles',
    });
    expect(model.warnings).toEqual([]);
  });

  it.each(['draco', 'meshopt'] as const)('is decompressed by %s', async (codec) => {
    const model = await read(await compressedSquare(codec));
    const bounds = { min: [0, 0, 0], max: [2, 2, 0] };
    expect(measureModel(model)).toEqual({ triangles: 2, bounds });
    const { color } = model.meshes[0].parts[0].data.attributes;
    expect([...color]).toEqual(new Array(4).fill([1, 0, 0, 1]).flat());
  });
});

describe('a primitive', () => {
  it.each([
    [0, 'points', '012345'],
    [1, 'lines', '01 23 45'],
    [2, 'lines', '01 12 23 34 45 50'],
    [3, 'lines', '01 12 23 34 45'],
    [4, 'triangles', '012 345'],
    [5, 'triangles', '012 132 234 354'],
    [6, 'triangles', '120 230 340 450'],
  ])('of mode %i becomes a list of %s', async (mode, topology, list) => {
    const expected = [...list.replaceAll(' ', '')].map(Number);
    const file = new GltfBuilder([...TRIANGLE, ...TRIANGLE]).set(
      'meshes.0.primitives.0.mode',
      mode,
    );
    expect(await file.readData()).toMatchObject({ topology, indices: new Uint16Array(expected) });
    const { indices } = await file.indices(Uint8Array.of(5, 4, 3, 2, 1, 0)).readData();
    expect([...indices]).toEqual(expected.map((index) => 5 - index));
  });

  it('has 32-bit indices when it needs them', async () => {
    const file = new GltfBuilder(new Array(3 * 70_000).fill(0));
    const { indices } = await file.indices(Uint32Array.of(0, 1, 69_999)).readData();
    expect(indices).toEqual(Uint32Array.of(0, 1, 69_999));
  });

  it('warns of a left-over vertex, and of having no positions', async () => {
    const file = new GltfBuilder([...TRIANGLE, 9, 9, 9]).set('meshes.0.primitives.1', {});
    const model = await file.read();
    expect(measureModel(model).bounds.max).toEqual([1, 2, 0]);
    expect(model.warnings.join()).toMatch(/\[0\] ends with too few.*\[1\] has no positions/);
  });

  it('has its quantised attributes as floats', async () => {
    const normalized = { normalized: true };
    const { attributes } = await new GltfBuilder()
      .attribute('POSITION', Int16Array.of(0, 0, 0, -300, 0, 0, 0, 7, 0), 'VEC3')
      .attribute('NORMAL', Int8Array.of(-128, 0, 0, 0, 126, 0, 0, 0, 127), 'VEC3', normalized)
      .attribute('TEXCOORD_1', Uint16Array.of(0, 65535, 0, 0, 65535, 0), 'VEC2', normalized)
      .attribute('COLOR_0', Uint8Array.of(255, 0, 0, 0, 255, 0, 0, 0, 0), 'VEC3', normalized)
      .attribute('_HEAT', Uint8Array.of(1, 2, 3), 'SCALAR')
      .readData();
    expect(attributes).toEqual({
      position: Float32Array.of(0, 0, 0, -300, 0, 0, 0, 7, 0),
      normal: Float32Array.of(-1, 0, 0, 0, 1, 0, 0, 0, 1),
      uv1: Float32Array.of(0, 1, 0, 0, 1, 0),
      color: Float32Array.of(1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 0, 1),
      _HEAT: Float32Array.of(1, 2, 3),
    });
  });

  it('may be interleaved', async () => {
    const file = new GltfBuilder();
    const values = new Float32Array(15).map((_, i) => i);
    const bufferView = file.view(values, { byteStride: 20 });
    const { attributes } = await file
      .set('accessors.0.bufferView', bufferView)
      .attribute('TEXCOORD_0', new Float32Array(6), 'VEC2', { bufferView, byteOffset: 12 })
      .readData();
    expect([...attributes.position]).toEqual([0, 1, 2, 5, 6, 7, 10, 11, 12]);
    expect([...attributes.uv0]).toEqual([3, 4, 8, 9, 13, 14]);
  });

  it.each([
    ['stored values', 0, [0, 0, 0, 7, 8, 9, 0, 2, 0]],
    ['zeros', undefined, [0, 0, 0, 7, 8, 9, 0, 0, 0]],
  ])('may be sparse over %s', async (_, bufferView, expected) => {
    const file = new GltfBuilder().set('accessors.0.bufferView', bufferView);
    file.set('accessors.0.sparse', {
      count: 1,
      indices: { bufferView: file.view(Uint8Array.of(1)), componentType: 5121 },
      values: { bufferView: file.view(Float32Array.of(7, 8, 9)) },
    });
    expect([...(await file.readData()).attributes.position]).toEqual(expected);
  });
});

import { describe, expect, it } from 'vitest';
import { checkMesh, readVertices, type VertexFormat } from '../../src/geometry.js';
import { failure } from '../support/errors.js';

const position = { offset: 0, format: 'float32x3' } as const;
const floats = (...values: number[]) => Float32Array.from(values);

/** Reads `stored` as the last attribute of two vertices, with nothing aligned. */
function readAs(format: string, stored: ArrayBufferView) {
  const bytes = new Uint8Array(stored.buffer, stored.byteOffset, stored.byteLength);
  const stride = 13 + bytes.length;
  const vertices = new Uint8Array(stride * 2 + 4).subarray(1, 1 + stride * 2);
  vertices.set(bytes, 13);
  vertices.set(bytes, stride + 13);
  const extra = { offset: 13, format: format as VertexFormat };
  return readVertices(vertices, { stride, attributes: { position, extra } }).extra;
}

describe('readVertices', () => {
  it.each([
    ['float32', floats(1.5, -2, 1e20, 0.1), [1.5, -2, 1e20, 0.1]],
    ['float16', Uint16Array.of(0x3c00, 0xc000, 1, 0x7bff), [1, -2, 2 ** -24, 65_504]],
    ['unorm8', Uint8Array.of(255, 51, 0, 102), [1, 0.2, 0, 0.4]],
    ['snorm8', Int8Array.of(-128, 127, -127, 64), [-1, 1, -1, 64 / 127]],
    ['uint8', Uint8Array.of(255, 1, 2, 3), [255, 1, 2, 3]],
    ['sint8', Int8Array.of(-128, 127, 2, 3), [-128, 127, 2, 3]],
    ['unorm16', Uint16Array.of(65_535, 13_107, 0, 1), [1, 0.2, 0, 1 / 65_535]],
    ['snorm16', Int16Array.of(-32_768, 32_767, -32_767, 1), [-1, 1, -1, 1 / 32_767]],
    ['uint16', Uint16Array.of(65_535, 1, 2, 3), [65_535, 1, 2, 3]],
    ['sint16', Int16Array.of(-32_768, 1, 2, 3), [-32_768, 1, 2, 3]],
    ['uint32', Uint32Array.of(2 ** 31, 1, 2, 3), [2 ** 31, 1, 2, 3]],
    ['sint32', Int32Array.of(-(2 ** 31), 1, -2, 3), [-(2 ** 31), 1, -2, 3]],
  ])('reads %s in each width', (scalar, stored, values) => {
    for (const width of scalar.endsWith('32') ? [1, 2, 3, 4] : [1, 2, 4]) {
      const format = width > 1 ? `${scalar}x${width}` : scalar;
      const each = values.slice(0, width);
      expect(readAs(format, stored.subarray(0, width))).toEqual(floats(...each, ...each));
    }
  });

  it.each([
    ['unorm10-10-10-2', Uint32Array.of(1023 | (341 << 10) | (2 << 30)), [1, 1 / 3, 0, 2 / 3]],
    ['unorm8x4-bgra', Uint8Array.of(255, 51, 0, 102), [0, 0.2, 1, 0.4]],
  ])('reads %s', (format, stored, values) => {
    expect(readAs(format, stored)).toEqual(floats(...values, ...values));
  });

  it('fits known attributes to a mesh', () => {
    const vertices = floats(1, 2, 3, 4, 0, 5, 6, 7, 8, 0);
    new Uint8Array(vertices.buffer).set([255, 51, 0, 9], 16);
    const wide = { offset: 0, format: 'float32x4' } as const;
    const normal = { offset: 16, format: 'unorm8x4' } as const;
    const attributes = readVertices(vertices.buffer, {
      stride: 20,
      attributes: { position: wide, normal, tangent: wide, uv0: wide, uv1: wide, color: position },
    });
    expect(attributes).toEqual({
      position: floats(1, 2, 3, 5, 6, 7),
      normal: floats(1, 0.2, 0, 0, 0, 0),
      tangent: floats(1, 2, 3, 4, 5, 6, 7, 8),
      uv0: floats(1, 2, 5, 6),
      uv1: floats(1, 2, 5, 6),
      color: floats(1, 2, 3, 1, 5, 6, 7, 1),
    });
    checkMesh({ attributes, indices: Uint16Array.of(0, 1), topology: 'lines' });
  });

  it('reads no vertices from no bytes', () => {
    const layout = { stride: 12, attributes: { position } };
    expect(readVertices(new ArrayBuffer(0), layout)).toEqual({ position: floats() });
  });

  const withOne = (name: string, offset: number, format: string) => ({
    attributes: { position, [name]: { offset, format } },
  });
  it.each([
    ['stride must be a whole number of bytes above 0, not 0', { stride: 0 }],
    ['not -12', { stride: -12 }],
    ['not 12.5', { stride: 12.5 }],
    ['24 bytes are not a whole number of vertices of stride 16', { stride: 16 }],
    ['needs a position, but has: normal', { attributes: { normal: position } }],
    ['needs a position, but has: nothing', { attributes: undefined }],
    ['format of position', { attributes: { position: undefined } }],
    ['of uv0 ends at byte 13, past the stride of 12', withOne('uv0', 5, 'float32x2')],
    ['offset of uv0', withOne('uv0', -1, 'float32x2')],
    ['offset of uv0', withOne('uv0', 0.5, 'float32x2')],
    [/"unorm8x3", is unknown\. Known: float32, .*unorm8x4,/, withOne('color', 0, 'unorm8x3')],
    ['position must be one of 3 or more', withOne('position', 0, 'float32x2')],
    ['tangent must be one of 4 or more', withOne('tangent', 0, 'float32x3')],
    ['color must be one of 3 or more', withOne('color', 0, 'unorm8x2')],
  ])('refuses a bad layout (%#): %s', (message, change) => {
    const layout = { stride: 12, attributes: { position }, ...change };
    expect(() => readVertices(new Uint8Array(24), layout as never)).toThrow(
      failure('invalid-argument', message),
    );
  });

  it('refuses a plain array', () => {
    const layout = { stride: 12, attributes: { position } };
    expect(() => readVertices([0, 0, 0] as never, layout)).toThrow(
      failure('invalid-argument', 'typed array'),
    );
  });
});

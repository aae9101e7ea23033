import { fromHalfFloat } from '../imaging/half-float.js';

type Narrow = `${'unorm' | 'snorm' | 'uint' | 'sint'}${8 | 16}` | 'float16';
type Wide = 'float32' | 'uint32' | 'sint32';

/** The names of WebGPU's `GPUVertexFormat`, spelt here so that geometry needs no WebGPU types. */
export type VertexFormat =
  | `${Narrow}${'' | 'x2' | 'x4'}`
  | `${Wide}${'' | 'x2' | 'x3' | 'x4'}`
  | 'unorm10-10-10-2'
  | 'unorm8x4-bgra';

export interface FormatReader {
  readonly bytes: number;
  readonly components: number;
  /** One component of the value that starts at byte `at`. */
  readonly read: (view: DataView, at: number, component: number) => number;
}

type Scalar = readonly [bytes: number, read: (view: DataView, at: number) => number];

const scalars: Record<Narrow | Wide, Scalar> = {
  float32: [4, (view, at) => view.getFloat32(at, true)],
  float16: [2, (view, at) => fromHalfFloat(view.getUint16(at, true))],
  unorm8: [1, (view, at) => view.getUint8(at) / 255],
  snorm8: [1, (view, at) => Math.max(view.getInt8(at) / 127, -1)],
  uint8: [1, (view, at) => view.getUint8(at)],
  sint8: [1, (view, at) => view.getInt8(at)],
  unorm16: [2, (view, at) => view.getUint16(at, true) / 65_535],
  snorm16: [2, (view, at) => Math.max(view.getInt16(at, true) / 32_767, -1)],
  uint16: [2, (view, at) => view.getUint16(at, true)],
  sint16: [2, (view, at) => view.getInt16(at, true)],
  uint32: [4, (view, at) => view.getUint32(at, true)],
  sint32: [4, (view, at) => view.getInt32(at, true)],
};

/** Every format's reader, by its name. Made on demand, so that importing this costs nothing. */
export function createFormatReaders(): ReadonlyMap<string, FormatReader> {
  const readers = new Map<string, FormatReader>();
  for (const [scalar, [bytes, read]] of Object.entries(scalars)) {
    for (const components of bytes === 4 ? [1, 2, 3, 4] : [1, 2, 4]) {
      readers.set(components > 1 ? `${scalar}x${components}` : scalar, {
        bytes: bytes * components,
        components,
        read: (view, at, component) => read(view, at + component * bytes),
      });
    }
  }
  return readers
    .set('unorm10-10-10-2', { bytes: 4, components: 4, read: readTenBits })
    .set('unorm8x4-bgra', { bytes: 4, components: 4, read: readBgra });
}

function readTenBits(view: DataView, at: number, component: number): number {
  return ((view.getUint32(at, true) >>> (component * 10)) & 1023) / (component < 3 ? 1023 : 3);
}

function readBgra(view: DataView, at: number, component: number): number {
  return view.getUint8(at + (component < 3 ? 2 - component : 3)) / 255;
}

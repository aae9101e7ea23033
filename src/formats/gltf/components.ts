import type { JsonValue } from '../json/json-value.js';

/** One of glTF's number types. */
export interface Component {
  readonly size: number;
  /** The value that stands for 1 when normalised. */
  readonly one: number;
  readonly draco: `DT_${'INT8' | 'UINT8' | 'INT16' | 'UINT16' | 'UINT32' | 'FLOAT32'}`;
  readonly read: (view: DataView, at: number) => number;
}

export const indexComponents: Readonly<Record<number, Component>> = {
  5121: { size: 1, one: 255, draco: 'DT_UINT8', read: (view, at) => view.getUint8(at) },
  5123: { size: 2, one: 65535, draco: 'DT_UINT16', read: (view, at) => view.getUint16(at, true) },
  5125: { size: 4, one: 1, draco: 'DT_UINT32', read: (view, at) => view.getUint32(at, true) },
};

const otherComponents: Readonly<Record<number, Component>> = {
  5120: { size: 1, one: 127, draco: 'DT_INT8', read: (view, at) => view.getInt8(at) },
  5122: { size: 2, one: 32767, draco: 'DT_INT16', read: (view, at) => view.getInt16(at, true) },
  5126: { size: 4, one: 1, draco: 'DT_FLOAT32', read: (view, at) => view.getFloat32(at, true) },
};

export function componentOf(accessor: JsonValue): Component {
  return accessor.get('componentType').choice({ ...indexComponents, ...otherComponents });
}

/** The accessor types that a use allows, with the components in each. */
export type Widths = Readonly<Record<string, number>>;

export const anyVector: Widths = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4 };

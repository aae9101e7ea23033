/** How one of Direct3D 9's vertex elements is stored. */
export interface ElementType {
  /** In bytes. */
  readonly size: number;
  readonly components: number;
  readonly read: (view: DataView, at: number, component: number) => number;
}

type ReadScalar = (view: DataView, at: number) => number;

const float: ReadScalar = (view, at) => view.getFloat32(at, true);
const short: ReadScalar = (view, at) => view.getInt16(at, true);
const signedUnit: ReadScalar = (view, at) => Math.max(short(view, at) / 0x7fff, -1);
const unsignedUnit: ReadScalar = (view, at) => view.getUint16(at, true) / 0xffff;
const half: ReadScalar = (view, at) => {
  const bits = view.getUint16(at, true);
  const exponent = (bits >> 10) & 31;
  const fraction = (bits & 1023) / 1024;
  if (exponent === 31) return NaN;
  return (bits >> 15 ? -1 : 1) * (exponent ? 1 + fraction : 2 * fraction) * 2 ** (exponent - 15);
};

function vector(components: number, width: number, read: ReadScalar): ElementType {
  return {
    size: components * width,
    components,
    read: (view, at, component) => read(view, at + component * width),
  };
}

function packed(
  components: number,
  read: (bits: number, component: number) => number,
): ElementType {
  return {
    size: 4,
    components,
    read: (view, at, component) => read(view.getInt32(at, true), component),
  };
}

const ARGB_SHIFTS = [16, 8, 0, 24];

/** In the order of D3DDECLTYPE. */
export const ELEMENT_TYPES: readonly ElementType[] = [
  ...[1, 2, 3, 4].map((components) => vector(components, 4, float)),
  packed(4, (bits, component) => ((bits >> ARGB_SHIFTS[component]) & 0xff) / 0xff),
  vector(4, 1, (view, at) => view.getUint8(at)),
  vector(2, 2, short),
  vector(4, 2, short),
  vector(4, 1, (view, at) => view.getUint8(at) / 0xff),
  vector(2, 2, signedUnit),
  vector(4, 2, signedUnit),
  vector(2, 2, unsignedUnit),
  vector(4, 2, unsignedUnit),
  packed(3, (bits, component) => (bits >> (component * 10)) & 1023),
  packed(3, (bits, component) => Math.max(((bits << (22 - component * 10)) >> 22) / 511, -1)),
  vector(2, 2, half),
  vector(4, 2, half),
  vector(0, 0, () => 0),
];

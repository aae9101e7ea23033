// Builds and reads headers from Microsoft's description of DDS_HEADER, not from the engine's.

// prettier-ignore
const WORDS = {
  magic: 0, size: 1, flags: 2, height: 3, width: 4, pitch: 5, depth: 6, mips: 7, writer: 17,
  pfSize: 19, pfFlags: 20, fourCc: 21, bits: 22, r: 23, g: 24, b: 25, a: 26, caps: 27, caps2: 28,
  dxgi: 32, dimension: 33, misc: 34, arraySize: 35, misc2: 36,
};

export type Fields = Partial<Record<keyof typeof WORDS, number | string>>;

export const code = (text: string) => Buffer.from(text, 'latin1').readUInt32LE();
export const bytesOf = (values: ArrayBufferView) => [...new Uint8Array(values.buffer)];
export const shorts = (...values: number[]) => bytesOf(Uint16Array.from(values));
export const words = (...values: number[]) => bytesOf(Uint32Array.from(values));
export const floats = (...values: number[]) => bytesOf(Float32Array.from(values));

/** A file, of one texel unless told. It starts at an odd place in its buffer. */
export function dds(fields: Fields, body: ArrayLike<number>): Uint8Array {
  const dx10 = 'dxgi' in fields;
  const header = new Uint32Array(dx10 ? 37 : 32);
  const all = {
    ...{ magic: 'DDS ', size: 124, flags: 0x1007, width: 1, height: 1, pfSize: 32, caps: 0x1000 },
    ...(dx10 ? { fourCc: 'DX10', dimension: 3, arraySize: 1 } : {}),
    pfFlags: dx10 || 'fourCc' in fields ? 4 : 0x40,
    ...(fields.mips ? { flags: 0x21007 } : {}),
    ...fields,
  };
  for (const [name, value] of Object.entries(all)) {
    header[WORDS[name]] = typeof value === 'string' ? code(value) : value;
  }
  return Uint8Array.from([0, ...bytesOf(header), ...Array.from(body)]).subarray(1);
}

/** 16-bit indices where they fit. 0xffff is left unused, because it can mean "restart". */
export function narrowestIndices(
  indices: ArrayLike<number>,
  vertexCount: number,
): Uint16Array | Uint32Array {
  return vertexCount <= 0xffff ? new Uint16Array(indices) : new Uint32Array(indices);
}

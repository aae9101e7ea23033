/**
 * 16-bit indices where they fit. 0xffff is left unused, because it can mean "restart".
 *
 * @param indices The indices, or how many there will be.
 */
export function narrowestIndices(
  indices: ArrayLike<number> | number,
  vertexCount: number,
): Uint16Array | Uint32Array {
  const Indices = vertexCount <= 0xffff ? Uint16Array : Uint32Array;
  return typeof indices === 'number' ? new Indices(indices) : new Indices(indices);
}

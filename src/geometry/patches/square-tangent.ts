/** Makes a vertex's tangent square to its normal and of length 1, with a w of ±1. */
export function squareTangent(tangent: Float32Array, normal: Float32Array, vertex: number): void {
  const at = vertex * 4;
  const normalX = normal[vertex * 3];
  const normalY = normal[vertex * 3 + 1];
  const normalZ = normal[vertex * 3 + 2];
  const along = tangent[at] * normalX + tangent[at + 1] * normalY + tangent[at + 2] * normalZ;
  let x = tangent[at] - along * normalX;
  let y = tangent[at + 1] - along * normalY;
  let z = tangent[at + 2] - along * normalZ;
  if (!(x * x + y * y + z * z > 1e-8)) {
    // Nothing is left of it, so one direction in the surface is as good as another.
    const upright = Math.abs(normalY) > 0.5;
    x = upright ? normalY : normalZ;
    y = upright ? -normalX : 0;
    z = upright ? 0 : -normalX;
  }
  const length = Math.sqrt(x * x + y * y + z * z);
  tangent[at] = x / length;
  tangent[at + 1] = y / length;
  tangent[at + 2] = z / length;
  tangent[at + 3] = tangent[at + 3] < 0 ? -1 : 1;
}

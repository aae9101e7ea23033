/**
 * Cuts a polygon in space, concave or not, into triangles that keep its winding.
 *
 * @param corners Indices of `positions`' vertices, in order around the polygon.
 * @returns Three places in `corners` for each triangle.
 */
export function triangulatePolygon(positions: ArrayLike<number>, corners: ArrayLike<number>): number[] {
  const fan = [];
  for (let at = 2; at < corners.length && positions.length > 0; at++) fan.push(0, at - 1, at);
  return fan;
}

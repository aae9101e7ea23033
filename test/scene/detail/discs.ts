import { DetailChain, Mesh } from 'mortise';

/** How far a polygon's sides fall inside the unit circle through its corners. */
export const sagitta = (sides: number) => 1 - Math.cos(Math.PI / sides);

/** Attributes for a centre and corners, where `corner` says which corner each takes its values from. */
function rim(sides: number, corner: (index: number) => number, describe) {
  const angles = Array.from({ length: sides }, (_, at) => (corner(at) / sides) * 2 * Math.PI);
  const vertices = [[0, 0], ...angles.map((angle) => [Math.cos(angle), Math.sin(angle)])].map(
    ([x, y]) => ({ position: [x, y, 0], normal: [0, 0, 1], ...describe(x, y) }),
  );
  return Object.fromEntries(
    Object.keys(vertices[0]).map((name) => [
      name,
      Float32Array.from(vertices.flatMap((vertex) => vertex[name])),
    ]),
  ) as { position: Float32Array };
}

/** A unit disc that faces +Z, as polygons in which every other corner morphs into its neighbour. */
export function discChain(
  counts = [32, 16, 8, 4],
  describe: (x: number, y: number) => object = () => ({}),
) {
  return new DetailChain(
    counts.map((sides, level) => {
      const corners = Array.from({ length: sides }, (_, at) => [0, at + 1, ((at + 1) % sides) + 1]);
      const attributes = rim(sides, (at) => at, describe);
      return {
        mesh: new Mesh({ attributes, indices: Uint16Array.from(corners.flat()) }),
        error: level && sagitta(sides),
        morphTo: rim(sides, (at) => at & ~1, describe),
      };
    }),
  );
}

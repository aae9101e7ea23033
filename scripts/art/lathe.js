// An outline is a list of `[radius, height]`, going up on the outside. A repeated point is a crease.

/** Spins an outline about the Y axis, into a smooth mesh. */
export function lathe(outline, segments = 40) {
  const mesh = { positions: [], normals: [], indices: [] };
  outline.forEach(([radius, height], row) => {
    const [before, after] = [outline[row - 1] ?? outline[row], outline[row + 1] ?? outline[row]];
    const [out, up] = [after[1] - before[1], before[0] - after[0]];
    const length = Math.hypot(out, up);
    const joinsNext = after[0] !== radius || after[1] !== height;
    for (let step = 0; step < segments; step++) {
      const angle = (step / segments) * 2 * Math.PI;
      const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
      mesh.positions.push(radius * sin, height, radius * cos);
      mesh.normals.push((out * sin) / length, up / length, (out * cos) / length);
      const [here, next] = [step, (step + 1) % segments].map((at) => row * segments + at);
      if (joinsNext) {
        mesh.indices.push(here, next, next + segments, here, next + segments, here + segments);
      }
    }
  });
  return mesh;
}

/** The points of `pointAt`, from 0 to 1. */
export const curve = (steps, pointAt) =>
  Array.from({ length: steps + 1 }, (_, step) => pointAt(step / steps));

/** Straight lines through points given as `radius, height, radius…`, with a crease at each. */
export const creased = (...numbers) =>
  Array.from({ length: numbers.length - 2 }, (_, at) => {
    const point = Math.ceil(at / 2) * 2;
    return numbers.slice(point, point + 2);
  });

export const ball = (radius) =>
  curve(16, (t) => [radius * Math.sin(t * Math.PI), -radius * Math.cos(t * Math.PI)]);

export const hoop = (radius, thickness) =>
  curve(10, (t) => [
    radius + thickness * Math.sin(t * 2 * Math.PI),
    -thickness * Math.cos(t * 2 * Math.PI),
  ]);

/** A flat ring. */
export const band = (inner, outer, height) =>
  creased(
    inner,
    -height / 2,
    outer,
    -height / 2,
    outer,
    height / 2,
    inner,
    height / 2,
    inner,
    -height / 2,
  );

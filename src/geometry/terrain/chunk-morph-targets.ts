/**
 * Morph targets that lay a chunk's vertices on its parent's triangles: one for each of its sides,
 * so that neighbours can agree on them, and a fifth for the rest. Its corners never move.
 *
 * @param columns The samples that its vertices stand on, as are `rows`.
 */
export function chunkMorphTargets(
  columns: readonly number[],
  rows: readonly number[],
  position: Float32Array,
  normal: Float32Array,
): Record<string, Float32Array> {
  const moves = Array.from({ length: 5 }, () => new Float32Array(position.length));
  const turns = Array.from({ length: 5 }, () => new Float32Array(position.length));
  const across = columns.length - 1;
  const down = rows.length - 1;
  for (let z = 0, at = 0; z <= down; z++) {
    // The parent has every other row and column, and the last.
    const between = z < down ? z & 1 : 0;
    const v = between && (rows[z] - rows[z - 1]) / (rows[z + 1] - rows[z - 1]);
    const rowStep = between * (across + 1) * 3;
    for (let x = 0; x <= across; x++, at += 3) {
      const step = x < across ? (x & 1) * 3 : 0;
      const u = step && (columns[x] - columns[x - 1]) / (columns[x + 1] - columns[x - 1]);
      const first = at - rowStep - step;
      const middle = u >= v ? at - rowStep + step : at + rowStep - step;
      const last = at + rowStep + step;
      const offset = (values: Float32Array, axis: number): number =>
        values[first + axis] * (1 - Math.max(u, v)) +
        values[middle + axis] * Math.abs(u - v) +
        values[last + axis] * Math.min(u, v) -
        values[at + axis];
      const target = x === 0 ? 0 : x === across ? 1 : z === 0 ? 2 : z === down ? 3 : 4;
      moves[target][at + 1] = offset(position, 1);
      for (let axis = 0; axis < 3; axis++) turns[target][at + axis] = offset(normal, axis);
    }
  }
  return Object.fromEntries(
    moves.flatMap((move, target) => [
      [`morph${target}Position`, move],
      [`morph${target}Normal`, turns[target]],
    ]),
  );
}

import type { MeshData } from './mesh-data.js';

/** 0, 1, 2 and so on. */
export function countTo(length: number): Uint32Array {
  const list = new Uint32Array(length);
  for (let at = 0; at < length; at++) list[at] = at;
  return list;
}

/** The numbers below `count` that pass, in order. */
export function indicesWhere(count: number, passes: (index: number) => boolean): Uint32Array {
  const list = new Uint32Array(count);
  let length = 0;
  for (let index = 0; index < count; index++) if (passes(index)) list[length++] = index;
  return list.slice(0, length);
}

/** How many indices make one of a mesh's faces: a triangle, a line or a point. */
export function cornersPerFace({ topology = 'triangles' }: MeshData): number {
  return { triangles: 3, lines: 2, points: 1 }[topology];
}

/** The indices at which each key occurs, in order. The smallest key's list comes first. */
export function groupByKey(keys: Uint32Array): Uint32Array[] {
  const order = countTo(keys.length).sort((a, b) => keys[a] - keys[b] || a - b);
  const groups: Uint32Array[] = [];
  for (let start = 0, end = 1; end <= order.length; end++) {
    if (end < order.length && keys[order[end]] === keys[order[start]]) continue;
    groups.push(order.slice(start, end));
    start = end;
  }
  return groups;
}

/** The rows of `size` values that `rows` names, in its order. */
export function gatherRows<Values extends Float32Array | Uint32Array>(
  values: ArrayLike<number>,
  size: number,
  rows: ArrayLike<number>,
  Type: new (length: number) => Values,
): Values {
  const gathered = new Type(rows.length * size);
  for (let row = 0, at = 0; row < rows.length; row++) {
    for (let part = 0; part < size; part++) gathered[at++] = values[rows[row] * size + part];
  }
  return gathered;
}

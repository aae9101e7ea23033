/** For each vertex, the first one that has exactly its values in all of the attributes. */
export function findEqualVertices(
  attributes: readonly (Float32Array | Uint32Array)[],
  vertexCount: number,
): Uint32Array {
  const hashes = new Uint32Array(vertexCount);
  const float = new Float32Array(1);
  const bits = new Uint32Array(float.buffer);
  for (const values of attributes) {
    const size = values.length / vertexCount;
    for (let vertex = 0, at = 0; vertex < vertexCount; vertex++) {
      for (let part = 0; part < size; part++) {
        // Adding 0 turns −0 into 0.
        float[0] = values[at++] + 0;
        const mixed = Math.imul(hashes[vertex] ^ bits[0] ^ (bits[0] >>> 16), 0x9e3779b1);
        hashes[vertex] = mixed ^ (mixed >>> 15);
      }
    }
  }
  function equal(a: number, b: number): boolean {
    if (hashes[a] !== hashes[b]) return false;
    for (const values of attributes) {
      const size = values.length / vertexCount;
      for (let part = 0; part < size; part++) {
        if (!Object.is(values[a * size + part] + 0, values[b * size + part] + 0)) return false;
      }
    }
    return true;
  }

  const table = new Int32Array(vertexCount * 2 + 1).fill(-1);
  return hashes.map((hash, vertex) => {
    let slot = hash % table.length;
    while (table[slot] >= 0 && !equal(table[slot], vertex)) slot = (slot + 1) % table.length;
    if (table[slot] < 0) table[slot] = vertex;
    return table[slot];
  });
}

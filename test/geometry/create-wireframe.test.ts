import { createTorus, createWireframe } from 'mortise/geometry';
import { expect, it } from 'vitest';
import { failure } from '../support/errors.js';

const pairsOf = ({ indices }) =>
  Array.from(
    { length: indices.length / 2 },
    (_, at) => `${indices[at * 2]} ${indices[at * 2 + 1]}`,
  );

it('gives each edge once, over the same attributes', () => {
  const mesh = createTorus();
  const edges = Array.from(mesh.indices, (from, at) => {
    const to = mesh.indices[at % 3 === 2 ? at - 2 : at + 1];
    return `${Math.min(from, to)} ${Math.max(from, to)}`;
  });
  const lines = createWireframe(mesh);
  expect(pairsOf(lines).sort()).toEqual([...new Set(edges)].sort());
  expect(lines.topology).toBe('lines');
  expect(lines.attributes).toBe(mesh.attributes);
});

it('leaves out edges from a vertex to itself, and refuses lines', () => {
  const attributes = { position: new Float32Array(9) };
  const lines = createWireframe({ attributes, indices: Uint16Array.of(0, 0, 1, 2, 2, 2) });
  expect(pairsOf(lines)).toEqual(['0 1']);
  expect(pairsOf(createWireframe({ attributes, indices: new Uint16Array(0) }))).toEqual([]);
  expect(() => createWireframe(lines)).toThrow(failure('invalid-argument', 'triangles'));
});

import { animation, Animator, World } from 'mortise';
import { expect } from 'vitest';
import { onMock } from '../../support/engines.js';
import { difference } from '../../support/pictures.js';

export const track = (node, property, times, values, interpolation = 'linear') => ({
  node,
  property,
  interpolation,
  times: Float32Array.from(times),
  values: Float32Array.from(values.flat()),
});

export const clip = (name, ...tracks) => ({
  name,
  tracks,
  duration: Math.max(0, ...tracks.map(({ times }) => times.at(-1))),
});

export const aboutZ = (angle) => [0, 0, Math.sin(angle / 2), Math.cos(angle / 2)];
export const valuesOf = (view): number[] => Object.values(view.toJSON());

export function expectNear(actual, expected, tolerance = 1e-5) {
  expect(difference(actual, expected), `${actual} against ${expected}`).toBeLessThan(tolerance);
}

/** A root with an animator over a chain of nodes named a, b and c. 60 steps are a second. */
export async function animating(clips, options = {}) {
  const { engine, host } = await onMock({ modules: [animation] }, options);
  const world = engine.get(World);
  const root = world.create('root');
  const nodes = ['a', 'b', 'c'].map((name) => world.create(name));
  nodes.forEach((node, index) => (node.parent = nodes[index - 1] ?? root));
  return { engine, host, world, root, nodes, animator: root.add(new Animator(nodes, clips)) };
}

import { createEngine, screenshots, Surface } from 'mortise';
import { testHost } from 'mortise/testing';
import { expect, it, onTestFinished } from 'vitest';
import { failure } from '../support/errors.js';

/** On a host that, like a browser's, does not bring the module itself. */
async function readWith(modules) {
  const host = { ...testHost({ width: 3, height: 2 }), needs: [] };
  const engine = await createEngine({ host, modules });
  onTestFinished(() => engine.dispose());
  engine.step();
  return engine.get(Surface).read();
}

it('is named by Surface.read when it is not listed', async () => {
  await expect(readWith([])).rejects.toThrow(failure('unknown-name', 'screenshots module'));
  expect(await readWith([screenshots])).toMatchObject({ width: 3, height: 2 });
});

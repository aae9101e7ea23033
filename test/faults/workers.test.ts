import { testHost } from 'mortise/testing';
import { expect, it } from 'vitest';
import { StillLife } from '../../examples/radiance/still-life.js';
import { deferred } from '../support/async.js';
import { failure } from '../support/errors.js';
import { openExample } from './gallery.js';
import { watchWorkers } from './memory.js';

it('disposing the radiance example in the middle of its bake ends the workers', async () => {
  const workers = watchWorkers();
  const engine = await (await openExample('radiance')).start(testHost());
  const underWay = deferred();
  const baking = engine.get(StillLife).trace({
    workers: 2,
    onProgress: ({ fraction }) => fraction > 0 && underWay.resolve(),
  });
  const outcome = baking.catch((error) => error);
  await underWay.promise;
  expect(workers.running).toBe(2);

  await engine.dispose();
  expect(await outcome).toEqual(failure('cancelled'));
  expect(workers).toEqual({ started: 2, running: 0 });
});

import { Surface } from 'mortise';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { intercept } from '../../src/hosts/shared/intercept.js';
import { countColors, exampleFolders } from '../examples/support.js';
import { difference, keepPicture } from '../support/pictures.js';
import { openExample } from './gallery.js';
import { planLosses, runUndisturbed, runWithLosses, SEED } from './losses.js';
import { usePlainDevice } from './real-device.js';

// Both runs end on one device, which so compiles each shader once. They share no resource on it.
const plain = usePlainDevice();
// Dawn knows a pipeline again only while the first is alive, and the examples have many in common.
const pipelines: object[] = [];
beforeAll(() => {
  const keep = <T extends object>(pipeline: T) => (pipelines.push(pipeline), pipeline);
  intercept(plain.device, 'createRenderPipeline', (create) => (given) => keep(create(given)));
  intercept(plain.device, 'createComputePipeline', (create) => (given) => keep(create(given)));
});
afterAll(() => void (pipelines.length = 0));

/** They show something of the frame that was drawn before. */
const LOOK_BACK = ['detail-field'];

it.each(exampleFolders)('%s shows the same picture after losing three devices', async (folder) => {
  const example = await openExample(folder);
  for (const scene of example.scenes) {
    const plan = planLosses(`${folder} ${scene}`, SEED);
    const options = { scene, frames: LOOK_BACK.includes(folder) ? 2 : 1, real: plain.device };
    const calm = await runUndisturbed(example, plan, options);
    const expected = await calm.engine.get(Surface).read();
    const troubled = await runWithLosses(example, plan, options);
    const actual = await troubled.engine.get(Surface).read();
    keepPicture(`after-loss-${folder}-${scene ?? 'main'}`, actual);
    expect(countColors(expected), scene).toBeGreaterThan(4);
    expect(difference(actual.data, expected.data), `${scene} ${JSON.stringify(plan)}`).toBe(0);
  }
});

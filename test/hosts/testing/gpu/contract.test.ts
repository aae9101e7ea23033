import { afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { MockGpu } from '../../../../src/hosts/testing/gpu/mock-gpu.js';
import { bindingRules } from './cases/bindings.js';
import { bufferBehaviours, bufferRules } from './cases/buffers.js';
import { copyBehaviours, copyRules } from './cases/copies.js';
import { deviceBehaviours, deviceRules } from './cases/devices.js';
import { drawRules } from './cases/draws.js';
import { encoderRules } from './cases/encoders.js';
import { passBehaviours, passRules } from './cases/passes.js';
import { pipelineBehaviours, pipelineRules } from './cases/pipelines.js';
import { textureRules } from './cases/textures.js';
import { Kit } from './kit.js';
import { realGpu } from './real-gpu.js';

const features: GPUFeatureName[] = ['texture-compression-bc'];
const rules = [
  ...deviceRules,
  ...bufferRules,
  ...textureRules,
  ...copyRules,
  ...bindingRules,
  ...pipelineRules,
  ...encoderRules,
  ...passRules,
  ...drawRules,
];
const behaviours = [
  ...deviceBehaviours,
  ...bufferBehaviours,
  ...copyBehaviours,
  ...pipelineBehaviours,
  ...passBehaviours,
];

describe.each([
  { name: 'the mock', open: (): Promise<GPU> => Promise.resolve(new MockGpu({ features })) },
  { name: 'Dawn', open: realGpu },
])('$name', ({ open }) => {
  let gpu: GPU;
  let kit: Kit;

  beforeAll(async () => {
    gpu = await open();
  });
  beforeEach(async () => {
    kit = await Kit.open(gpu, { requiredFeatures: features });
  });
  afterEach(() => kit.close());

  /** What `steps` gave, or else how they were rejected. */
  async function outcomeOf(steps: (kit: Kit) => unknown) {
    kit.device.pushErrorScope('validation');
    try {
      const value = await steps(kit);
      const error = await kit.device.popErrorScope();
      return error ? { rejection: 'validation', message: error.message } : { value };
    } catch (thrown) {
      const { name, message } = thrown as Error;
      return { rejection: name, message };
    }
  }

  test.for(behaviours.map((it) => [it.name, it] as const))('%s', async ([, it]) => {
    expect(await outcomeOf(it.observe)).toEqual({ value: it.expected });
  });

  test.for(rules.map((it) => [it.name, it] as const))('%s', async ([, it]) => {
    const obeyed = await outcomeOf(it.obey);
    expect(obeyed.rejection, obeyed.message).toBeUndefined();
    const violated = await outcomeOf(it.violate);
    expect(violated.rejection, violated.message).toBe(it.rejection);
  });
});

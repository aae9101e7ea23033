import { afterAll, beforeAll } from 'vitest';
import { Dawn, type DawnBackend } from '../../src/hosts/node/dawn.js';

/** One of Dawn's devices for a whole file, with WebGPU's default limits and no optional feature. */
export function usePlainDevice(backend?: DawnBackend) {
  const dawn = new Dawn(backend);
  const shared = { device: undefined as GPUDevice };
  beforeAll(async () => {
    shared.device = await (await dawn.requestAdapter()).requestDevice();
  });
  afterAll(async () => {
    await shared.device.queue.onSubmittedWorkDone();
    shared.device.destroy();
    dawn.dispose();
  });
  return shared;
}

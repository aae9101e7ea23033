import { MortiseError } from '../../errors/mortise-error.js';
import { noAdapter, type FindAdapter } from '../shared/adapter-source.js';
import type { Scope } from './canvas-window.js';

/** After a crash, the GPU process takes a moment to come back, and has no adapter until then. */
const RETRY_DELAYS_MS = [100, 400, 1500];

export function browserAdapters(scope: Scope): FindAdapter {
  let hadOne = false;
  return async (options) => {
    const { gpu } = scope.navigator as { gpu?: GPU };
    if (!gpu) {
      const advice = scope.isSecureContext
        ? 'Use a current Chrome, Edge, Safari or Firefox'
        : 'Serve the page over HTTPS or from localhost';
      throw new MortiseError('webgpu-unavailable', `WebGPU is not available here. ${advice}.`);
    }
    let adapter = await gpu.requestAdapter(options);
    for (const delay of hadOne ? RETRY_DELAYS_MS : []) {
      if (adapter) break;
      await new Promise((resolve) => scope.setTimeout(resolve, delay));
      adapter = await gpu.requestAdapter(options);
    }
    if (!adapter) {
      throw noAdapter("Turn on the browser's hardware acceleration, or update the driver.");
    }
    hadOne = true;
    return adapter;
  };
}

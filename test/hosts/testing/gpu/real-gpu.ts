import { create } from 'webgpu';
import { Dawn } from '../../../../src/hosts/node/dawn.js';

/** Dawn. The result must be kept for as long as any of its devices lives. */
export async function realGpu(): Promise<GPU> {
  // Asking once points Vulkan at a software driver, where the machine has no other.
  await new Dawn().requestAdapter();
  return create([]);
}

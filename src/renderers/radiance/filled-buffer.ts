import { MortiseError } from '../../errors/mortise-error.js';
import type { Device, GpuResource } from '../../interfaces/device.js';
import { BufferUsage } from '../../interfaces/gpu-flags.js';

const USAGE = BufferUsage.STORAGE | BufferUsage.INDEX | BufferUsage.COPY_DST;

export function largestBuffer({ limits }: Device): number {
  return Math.min(limits.maxStorageBufferBindingSize, limits.maxBufferSize);
}

/** Throws unless a shader can read a buffer of that size. */
export function checkBufferSize(device: Device, what: string, bytes: number, remedy: string): void {
  const limit = largestBuffer(device);
  if (bytes <= limit) return;
  const problem = `${what} would take ${bytes} bytes, over this device's ${limit}`;
  throw new MortiseError('limit-exceeded', `${problem}. ${remedy}`);
}

/** A buffer that never changes. */
export function filledBuffer(
  device: Device,
  label: string,
  contents: () => Uint32Array,
): GpuResource<GPUBuffer> {
  return device.create(label, (gpu) => {
    const words = contents();
    const buffer = gpu.createBuffer({ label, size: Math.max(words.byteLength, 4), usage: USAGE });
    gpu.queue.writeBuffer(buffer, 0, words);
    return buffer;
  });
}

import { intercept } from '../shared/intercept.js';
import type { PassTimer } from './pass-timer.js';

export type Counts = Record<'draws' | 'dispatches' | 'passes' | 'uploads' | 'uploadBytes', number>;

export const NO_COUNTS: Readonly<Counts> = {
  draws: 0,
  dispatches: 0,
  passes: 0,
  uploads: 0,
  uploadBytes: 0,
};

const DRAWS = ['draw', 'drawIndexed', 'drawIndirect', 'drawIndexedIndirect'] as const;
const DISPATCHES = ['dispatchWorkgroups', 'dispatchWorkgroupsIndirect'] as const;

/** Adds all that is asked of a device to `counts`, until the result is called. */
export function countCommands(gpu: GPUDevice, counts: Counts, timer?: PassTimer): () => void {
  const timed = <T extends GPUComputePassDescriptor>(descriptor: T, kind: string): T => {
    counts.passes++;
    if (descriptor.timestampWrites) return descriptor;
    return { ...descriptor, timestampWrites: timer?.writesFor(descriptor.label || kind) };
  };
  const upload = (bytes: number): void => {
    counts.uploads++;
    counts.uploadBytes += bytes;
  };
  const stops = [
    intercept(gpu, 'createCommandEncoder', (create) => (options) => {
      const encoder = create(options);
      intercept(encoder, 'beginRenderPass', (begin) => (descriptor) => {
        return counting(begin(timed(descriptor, 'render')), DRAWS, () => counts.draws++);
      });
      intercept(encoder, 'beginComputePass', (begin) => (descriptor = {}) => {
        return counting(begin(timed(descriptor, 'compute')), DISPATCHES, () => counts.dispatches++);
      });
      return encoder;
    }),
    intercept(gpu.queue, 'writeBuffer', (write) => (...args) => {
      const [, , data, offset = 0, size] = args;
      const unit = (data as { BYTES_PER_ELEMENT?: number }).BYTES_PER_ELEMENT ?? 1;
      upload(size === undefined ? data.byteLength - offset * unit : size * unit);
      write(...args);
    }),
    intercept(gpu.queue, 'writeTexture', (write) => (to, data, layout, size) => {
      upload(data.byteLength - (layout.offset ?? 0));
      write(to, data as BufferSource, layout, size as GPUExtent3DStrict);
    }),
    intercept(gpu.queue, 'copyExternalImageToTexture', (copy) => (from, to, size) => {
      const [width = 0, height = 1] = 'width' in size ? [size.width, size.height] : size;
      upload(width * height * 4);
      copy(from, to, size);
    }),
  ];
  return () => stops.forEach((stop) => stop());
}

function counting<Pass>(pass: Pass, methods: readonly (keyof Pass)[], count: () => void): Pass {
  const calls = pass as Record<keyof Pass, (...args: unknown[]) => void>;
  for (const method of methods) {
    intercept(calls, method, (call) => (...args) => {
      count();
      call(...args);
    });
  }
  return pass;
}

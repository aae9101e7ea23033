import type { DeviceState } from './device-state.js';
import { fail, requireDistinct, requireMultiple } from './misuse.js';
import type { ResolvedStage } from './shader-stage.js';

/** What a pipeline reads from the vertex buffer in one slot. */
export interface VertexSlot {
  readonly index: number;
  readonly stride: number;
  /** The bytes read from the last element, which may be fewer than the stride. */
  readonly lastStride: number;
  readonly perInstance: boolean;
}

export function resolveVertexSlots(
  owner: DeviceState,
  state: GPUVertexState,
  { module, entry }: ResolvedStage,
): VertexSlot[] {
  const layouts = [...(state.buffers ?? [])];
  owner.requireWithin('maxVertexBuffers', 'the number of vertex buffers', layouts.length);
  const locations: number[] = [];
  const slots = layouts.flatMap((layout, index) => {
    if (!layout) return [];
    const stride = layout.arrayStride;
    requireMultiple('arrayStride', stride, 4);
    owner.requireWithin('maxVertexBufferArrayStride', 'arrayStride', stride);
    let lastStride = 0;
    for (const { format, offset, shaderLocation } of layout.attributes) {
      const size = sizeOf(format);
      owner.requireIndexBelow('maxVertexAttributes', 'shaderLocation', shaderLocation);
      requireMultiple(`the offset of attribute ${shaderLocation}`, offset, Math.min(4, size));
      if (offset + size > (stride || owner.limits.maxVertexBufferArrayStride)) {
        fail(`attribute ${shaderLocation} ends at ${offset + size}, past the stride of ${stride}`);
      }
      lastStride = Math.max(lastStride, offset + size);
      locations.push(shaderLocation);
    }
    return [{ index, stride, lastStride, perInstance: layout.stepMode === 'instance' }];
  });

  requireDistinct('shaderLocation', locations);
  const missing = entry.inputs.find((location) => !locations.includes(location));
  if (missing !== undefined) {
    fail(`no attribute feeds @location(${missing}) of "${entry.name}" in ${module.title}`);
  }
  return slots;
}

function sizeOf(format: GPUVertexFormat): number {
  if (format.endsWith('10-10-10-2')) return 4;
  const match = /(8|16|32)(?:x(\d))?/.exec(format);
  if (!match) throw new TypeError(`There is no vertex format "${format}".`);
  const [, bits, components = '1'] = match;
  return (Number(bits) / 8) * Number(components);
}

import type { DeviceState } from './device-state.js';
import { bytesPerSample } from './texture-formats.js';

/** What a render pass and its pipelines must agree on. */
export interface TargetLayout {
  readonly colors: readonly (GPUTextureFormat | undefined)[];
  readonly depthStencil: GPUTextureFormat | undefined;
  readonly samples: number;
}

/** Two layouts are compatible exactly when this reads the same for both. */
export function describeTargets({ colors, depthStencil, samples }: TargetLayout): string {
  const used = colors.slice(0, colors.findLastIndex(Boolean) + 1).map((it) => it ?? 'none');
  return `colour [${used.join(', ')}], depth ${depthStencil ?? 'none'}, samples ${samples}`;
}

export function checkTargetLimits(owner: DeviceState, { colors }: TargetLayout): void {
  const formats = colors.filter((format) => format !== undefined);
  const bytes = bytesPerSample(formats, owner.features);
  owner.requireWithin('maxColorAttachments', 'the number of colour targets', colors.length);
  owner.requireWithin('maxColorAttachmentBytesPerSample', 'the size of a sample', bytes);
}

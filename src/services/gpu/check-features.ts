import { MortiseError } from '../../errors/mortise-error.js';
import type { Device } from '../../interfaces/device.js';

/** What a format needs to be drawn to, blended and filtered. */
const TARGET_FEATURES: readonly [RegExp, GPUFeatureName[]][] = [
  [/^[rgba]+32float$/, ['float32-filterable', 'float32-blendable']],
  [/^rg11b10ufloat$/, ['rg11b10ufloat-renderable']],
  [/^[rgba]+(16unorm|\d+snorm)$/, ['texture-formats-tier1']],
];

/** Whether sprites and materials, which filter what they read, can read this format. */
export function canFilter({ features }: Device, format: GPUTextureFormat): boolean {
  return !format.endsWith('32float') || features.has('float32-filterable');
}

export function lacksFeatures(
  label: string,
  format: GPUTextureFormat,
  lacking: readonly GPUFeatureName[],
): MortiseError {
  const problem = `"${label}" is ${format}, which needs ${lacking.join(' and ')}`;
  const advice = "Use rgba16float, or add that to the host's requiredFeatures.";
  return new MortiseError('format-unsupported', `${problem}. ${advice}`);
}

export function checkTargetFeatures(device: Device, label: string, format: GPUTextureFormat): void {
  const features = TARGET_FEATURES.find(([formats]) => formats.test(format))?.[1] ?? [];
  const lacking = features.filter((one) => !device.features.has(one));
  if (lacking.length > 0) throw lacksFeatures(label, format, lacking);
}

import { MortiseError } from '../../errors/mortise-error.js';
import { ShaderStage } from '../../interfaces/gpu-flags.js';

type Entry = Partial<GPUBindGroupLayoutEntry>;

const KINDS = [
  ['textures', 'maxSampledTexturesPerShaderStage', ({ texture }: Entry) => texture],
  ['samplers', 'maxSamplersPerShaderStage', ({ sampler }: Entry) => sampler],
  [
    'storage buffers',
    'maxStorageBuffersPerShaderStage',
    ({ buffer }: Entry) => buffer?.type?.endsWith('storage'),
  ],
] as const;

/** Throws unless the device can bind all that a linked pass has, the engine's share included. */
export function checkBindings(
  limits: GPUSupportedLimits,
  effectName: string,
  groups: readonly (readonly Entry[])[],
): void {
  for (const stage of Object.values(ShaderStage)) {
    const seen = groups.flat().filter(({ visibility = stage }) => visibility & stage);
    for (const [kind, limit, isOfKind] of KINDS) {
      const needed = seen.filter(isOfKind).length;
      if (needed <= limits[limit]) continue;
      const problem = `Effect "${effectName}" needs ${needed} ${kind}, with the engine's own, but this device's ${limit} is ${limits[limit]}`;
      const advice = "Use fewer, or raise it in the host's requiredLimits.";
      throw new MortiseError('limit-exceeded', `${problem}. ${advice}`);
    }
  }
}

import { errorFrom, MortiseError } from '../../errors/mortise-error.js';
import type { GpuSource, OpenedGpu } from '../../interfaces/gpu-source.js';

/** What a game asks of the GPU. Every host takes these. */
export interface GpuOptions {
  readonly powerPreference?: GPUPowerPreference;
  /** Without one of these the engine does not start, and says which. */
  readonly requiredFeatures?: readonly GPUFeatureName[];
  /** Turned on where the adapter has them. Ask `device.features` which it had. */
  readonly optionalFeatures?: readonly GPUFeatureName[];
  readonly requiredLimits?: Readonly<Record<string, number>>;
  /** A device of your own. The engine never destroys it, and cannot replace it if it is lost. */
  readonly device?: GPUDevice;
}

/** Gives an adapter, or throws `webgpu-unavailable` with the platform's own advice. */
export type FindAdapter = (options: GPURequestAdapterOptions) => Promise<GPUAdapter>;

export class AdapterSource implements GpuSource {
  #lent = false;

  constructor(
    private readonly findAdapter: FindAdapter,
    private readonly options: GpuOptions,
  ) {}

  async open(wanted: readonly GPUFeatureName[] = []): Promise<OpenedGpu> {
    const { device, powerPreference } = this.options;
    if (device) return this.#lend(device);
    const adapter = await this.findAdapter({ powerPreference });
    return {
      device: await this.#requestDevice(adapter, wanted),
      adapter: adapter.info,
      owned: true,
    };
  }

  #lend(device: GPUDevice): OpenedGpu {
    if (this.#lent) {
      throw new MortiseError('device-lost', "the host's own device cannot be replaced.");
    }
    this.#lent = true;
    return { device, adapter: device.adapterInfo, owned: false };
  }

  async #requestDevice(adapter: GPUAdapter, wanted: readonly GPUFeatureName[]): Promise<GPUDevice> {
    const { requiredFeatures = [], optionalFeatures = [], requiredLimits } = this.options;
    const lacking = requiredFeatures.filter((feature) => !adapter.features.has(feature));
    if (lacking.length > 0) {
      throw new MortiseError(
        'webgpu-unavailable',
        `This GPU lacks ${lacking.join(', ')}, which the game requires.`,
      );
    }
    const features = [
      ...requiredFeatures,
      ...[...optionalFeatures, ...wanted].filter((feature) => adapter.features.has(feature)),
    ];
    try {
      return await adapter.requestDevice({
        label: 'mortise',
        requiredFeatures: features,
        requiredLimits,
      });
    } catch (cause) {
      throw errorFrom('webgpu-unavailable', 'This GPU would not give the device asked for', cause);
    }
  }
}

export function noAdapter(advice: string): MortiseError {
  return new MortiseError('webgpu-unavailable', `WebGPU found no usable GPU. ${advice}`);
}

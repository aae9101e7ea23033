import { grantLimits, type Limits } from './limits.js';
import { operationError } from './misuse.js';
import { adapterInfo, type Capabilities } from './mock-device.js';

type OpenDevice = (descriptor: GPUDeviceDescriptor, granted: Capabilities) => Promise<GPUDevice>;

/** Every adapter and device outside compatibility mode has this. */
export const coreFeature = 'core-features-and-limits';

export class MockAdapter implements GPUAdapter {
  readonly __brand = 'GPUAdapter';
  readonly info = adapterInfo;
  readonly features: GPUSupportedFeatures;
  readonly limits: Limits;
  #consumed = false;

  constructor(
    { features, limits }: Capabilities,
    private readonly openDevice: OpenDevice,
  ) {
    this.features = features;
    this.limits = limits;
  }

  async requestDevice(descriptor: GPUDeviceDescriptor = {}): Promise<GPUDevice> {
    const features = new Set([coreFeature, ...(descriptor.requiredFeatures ?? [])]);
    for (const feature of features) {
      if (!this.features.has(feature)) throw new TypeError(`The adapter lacks "${feature}".`);
    }
    if (this.#consumed) throw operationError('An adapter gives one device. Request a new adapter.');
    const limits = grantLimits(this.limits, descriptor.requiredLimits ?? {});
    this.#consumed = true;
    return this.openDevice(descriptor, { features, limits });
  }
}

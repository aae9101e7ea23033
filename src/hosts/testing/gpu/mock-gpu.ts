import { invalidArgument } from '../../../errors/mortise-error.js';
import { unwrap } from './arguments.js';
import type { FrameRecord } from './frame-record.js';
import { FrameRecorder } from './frame-recorder.js';
import { defaultLimits, type LimitName } from './limits.js';
import { coreFeature, MockAdapter } from './mock-adapter.js';
import { MockBuffer } from './mock-buffer.js';
import { MockDevice, type Capabilities, type Observations } from './mock-device.js';
import { MockTexture } from './mock-texture.js';

/** What the mock's adapters offer. As on a real GPU, a device must still ask for it. */
export interface MockGpuOptions {
  /** Optional features. The default is none. */
  readonly features?: readonly GPUFeatureName[];
  /** Changes to WebGPU's default limits. One that is lowered holds for every device. */
  readonly limits?: Partial<Record<LimitName, number>>;
}

/** What has not been released, on devices that are neither lost nor destroyed. */
export interface LiveCounts {
  readonly buffers: number;
  readonly textures: number;
  readonly devices: number;
  /** Event listeners on those devices, `onuncapturederror` included. */
  readonly listeners: number;
}

/**
 * WebGPU without a GPU. It keeps the contents of buffers and textures, rejects misuse as a real
 * device does, and records what each frame draws. It does not rasterise or run shaders.
 */
export class MockGpu implements GPU {
  readonly __brand = 'GPU';
  readonly wgslLanguageFeatures: WGSLLanguageFeatures = new Set();
  /** While this is false, `requestAdapter` gives null, as in a browser without a usable GPU. */
  available = true;
  readonly #capabilities: Capabilities;
  readonly #seen: Observations = { recorder: new FrameRecorder(), errors: [] };
  readonly #holds = new Set<Promise<void>>();
  #devices: MockDevice[] = [];
  #devicesCreated = 0;

  constructor({ features = [], limits }: MockGpuOptions = {}) {
    this.#capabilities = {
      features: new Set([coreFeature, ...features]),
      limits: { ...defaultLimits, ...limits },
    };
  }

  /** Every validation error that no error scope caught, on any device, from the moment it is made. */
  get errors(): readonly string[] {
    return this.#seen.errors;
  }

  get devicesCreated(): number {
    return this.#devicesCreated;
  }

  /** The latest device, even if it is lost. */
  get device(): GPUDevice | undefined {
    return this.#devices.at(-1);
  }

  /** For finding leaks: all four are 0 after a clean shutdown. */
  get live(): LiveCounts {
    const devices = this.#liveDevices();
    const sum = (count: (device: MockDevice) => number): number =>
      devices.reduce((total, device) => total + count(device), 0);
    return {
      buffers: sum(({ state }) => state.buffers.size),
      textures: sum(({ state }) => state.textures.size),
      devices: devices.length,
      listeners: sum(({ listenerCount }) => listenerCount),
    };
  }

  /** What happened between the latest `beginFrame` and `endFrame`. Empty before the first. */
  get lastFrame(): FrameRecord {
    return this.#seen.recorder.last;
  }

  async requestAdapter(): Promise<GPUAdapter | null> {
    await this.#released();
    if (!this.available) return null;
    return new MockAdapter(this.#capabilities, (descriptor, granted) =>
      this.#openDevice(descriptor, granted),
    );
  }

  getPreferredCanvasFormat(): GPUTextureFormat {
    return 'bgra8unorm';
  }

  /** Loses every live device with the reason 'unknown', as a driver reset does. Safe with none. */
  loseDevice(message = 'The mock GPU lost the device.'): void {
    for (const device of this.#liveDevices()) device.lose('unknown', message);
  }

  /**
   * Makes `requestAdapter` and `requestDevice` wait until the returned function is called, so that
   * a test can act in the middle of a recovery.
   */
  holdRequests(): () => void {
    let release: (() => void) | undefined;
    const hold = new Promise<void>((resolve) => (release = resolve));
    this.#holds.add(hold);
    return () => {
      this.#holds.delete(hold);
      release?.();
    };
  }

  /** @internal Starts recording. The test host calls this before each frame. */
  beginFrame(): void {
    this.#seen.recorder.begin();
  }

  /**
   * Makes what was recorded the `lastFrame`. The test host calls this after each frame.
   * @internal
   */
  endFrame(): void {
    this.#seen.recorder.end();
  }

  /** A buffer's live contents, whatever its usage. Later writes show in the same array. */
  bufferBytes(buffer: GPUBuffer): Uint8Array {
    return unwrap(buffer, MockBuffer).bytes;
  }

  /** A tightly packed copy of one mip level, layer after layer, whatever the texture's usage. */
  textureBytes(texture: GPUTexture, level = 0): Uint8Array {
    const last = texture.mipLevelCount - 1;
    if (!Number.isInteger(level) || level < 0 || level > last) {
      throw invalidArgument('The mip level', `a whole number from 0 to ${last}`, level);
    }
    return unwrap(texture, MockTexture).levelBytes(level);
  }

  async #openDevice(descriptor: GPUDeviceDescriptor, granted: Capabilities): Promise<GPUDevice> {
    await this.#released();
    const device = new MockDevice(descriptor, granted, this.#seen);
    this.#devices = [...this.#liveDevices(), device];
    this.#devicesCreated++;
    return device;
  }

  async #released(): Promise<void> {
    // The loop also meets holds that are added while it waits.
    for (const hold of this.#holds) await hold;
  }

  #liveDevices(): MockDevice[] {
    return this.#devices.filter(({ state }) => !state.lost);
  }
}

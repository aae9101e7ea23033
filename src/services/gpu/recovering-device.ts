import { errorFrom, MortiseError } from '../../errors/mortise-error.js';
import type { Device, GpuResource, ResourceInfo } from '../../interfaces/device.js';
import type { GpuSource, OpenedGpu } from '../../interfaces/gpu-source.js';
import type { Logger } from '../../interfaces/logger.js';
import type { Guard } from '../../scene/guard.js';
import { Emitter } from '../emitter.js';
import { ResourcePool } from './resource-pool.js';
import { TrackedResource } from './tracked-resource.js';

/** How many different GPU errors are remembered, so as not to log one every frame. */
const REMEMBERED_ERRORS = 100;

export async function openDevice(source: GpuSource, logger: Logger, guard: Guard): Promise<Device> {
  return new RecoveringDevice(await source.open(), source, logger.scope('gpu'), new Emitter(guard));
}

class RecoveringDevice implements Device {
  state: Device['state'] = 'ready';
  private readonly pool: ResourcePool;
  private readonly loggedErrors = new Set<string>();
  private recovery: Promise<void> | undefined;
  private disposed = false;

  constructor(
    private opened: OpenedGpu,
    private readonly source: GpuSource,
    private readonly logger: Logger,
    readonly changed: Emitter,
  ) {
    this.pool = new ResourcePool(opened.device);
    this.watch(opened.device);
  }

  get gpu(): GPUDevice {
    return this.opened.device;
  }

  get adapter(): GPUAdapterInfo {
    return this.opened.adapter;
  }

  get limits(): GPUSupportedLimits {
    return this.gpu.limits;
  }

  get features(): GPUSupportedFeatures {
    return this.gpu.features;
  }

  create<T extends object>(
    label: string,
    make: (gpu: GPUDevice, label: string) => T,
    onFreed?: () => void,
  ): GpuResource<T> {
    return new TrackedResource(this.pool, label, make, onFreed);
  }

  resources(): ResourceInfo[] {
    return [...this.pool.made].map(({ label, kind }) => ({ label, kind }));
  }

  beginCommands(label: string): GPUCommandEncoder {
    this.pool.encoderOpened();
    return this.gpu.createCommandEncoder({ label });
  }

  submit(encoder: GPUCommandEncoder): void {
    this.gpu.queue.submit([encoder.finish()]);
    this.pool.encoderSubmitted();
  }

  recover(): Promise<void> {
    if (this.disposed) {
      return Promise.reject(new MortiseError('disposed', 'The engine is disposed.'));
    }
    if (this.state === 'lost') {
      this.recovery = this.reopen();
      this.setState('recovering');
    }
    return this.recovery ?? Promise.resolve();
  }

  dispose(): void {
    this.disposed = true;
    this.state = 'lost';
    this.pool.dispose();
    this.gpu.removeEventListener('uncapturederror', this.onError);
    if (this.opened.owned) this.gpu.destroy();
  }

  private watch(device: GPUDevice): void {
    device.addEventListener('uncapturederror', this.onError);
    // Weakly, because a borrowed device outlives the engine and a promise cannot be unsubscribed.
    const self = new WeakRef(this);
    void device.lost.then((info) => self.deref()?.onLost(info));
  }

  private onLost({ reason, message }: GPUDeviceLostInfo): void {
    if (this.disposed) return;
    this.gpu.removeEventListener('uncapturederror', this.onError);
    if (reason === 'destroyed') {
      this.logger.warn('The GPU device was destroyed. Nothing is drawn until device.recover().');
      return this.setState('lost');
    }
    this.logger.warn(`The GPU device was lost (${message}). Recovering.`);
    this.state = 'lost';
    this.recover().catch((error: unknown) => {
      if (!this.disposed) this.logger.error(error as Error);
    });
  }

  private async reopen(): Promise<void> {
    const opened = await this.source.open().catch((cause: unknown) => {
      this.setState('lost');
      throw errorFrom(
        'device-lost',
        'No new GPU device was had; device.recover() tries again',
        cause,
      );
    });
    if (this.disposed) {
      if (opened.owned) opened.device.destroy();
      return;
    }
    this.opened = opened;
    this.pool.moveTo(opened.device);
    this.watch(opened.device);
    this.setState('ready');
  }

  private setState(state: Device['state']): void {
    if (this.disposed) return;
    this.state = state;
    this.changed.emit();
  }

  private readonly onError = (event: Event): void => {
    event.preventDefault();
    const { error } = event as GPUUncapturedErrorEvent;
    if (this.loggedErrors.has(error.message)) return;
    if (this.loggedErrors.size === REMEMBERED_ERRORS) this.loggedErrors.clear();
    this.loggedErrors.add(error.message);
    this.logger.error(new MortiseError('gpu-error', error.message, { cause: error }));
  };
}

import { existsSync } from 'node:fs';
import { errorFrom } from '../../errors/mortise-error.js';
import { noAdapter } from '../shared/adapter-source.js';
import { useSoftwareDriver } from './software-driver.js';

/** `'auto'` draws real pixels. `'null'` needs no driver: it validates everything and draws nothing. */
export type DawnBackend = 'auto' | 'null';

const KEPT_FOR_MS = 2000;
const GPU_DEVICES = ['/dev/dri', '/dev/nvidiactl', '/dev/dxg'];

/** WebGPU in Node. Dawn's objects die with the instance that made them, so keep this while they live. */
export class Dawn {
  private instance: GPU | undefined;

  constructor(private readonly backend: DawnBackend = 'auto') {}

  async requestAdapter(options: GPURequestAdapterOptions = {}): Promise<GPUAdapter> {
    const { create } = await import('webgpu').catch((cause: unknown) => {
      throw errorFrom(
        'webgpu-unavailable',
        'Drawing in Node needs Dawn. Run "npm install webgpu"',
        cause,
      );
    });
    const flags = this.backend === 'null' ? ['backend=null'] : [];
    // Probing for a GPU that is plainly not there only makes Vulkan complain.
    if (!GPU_DEVICES.some((path) => existsSync(path))) useSoftwareDriver();
    let adapter = await (this.instance ??= create(flags)).requestAdapter(options);
    if (!adapter && useSoftwareDriver()) {
      adapter = await (this.instance = create(flags)).requestAdapter(options);
    }
    if (adapter) return adapter;
    throw noAdapter(
      'On Linux, install Chromium or Chrome, whose software driver is then used, or set CHROME_PATH to its executable.',
    );
  }

  /**
   * Dawn still polls the instance just after a device is destroyed, and crashes if it has been
   * collected by then. So a timer, which does not keep the process alive, holds it a while longer.
   */
  dispose(): void {
    setTimeout((kept: unknown) => kept, KEPT_FOR_MS, this.instance).unref();
    this.instance = undefined;
  }
}

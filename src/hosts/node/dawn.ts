import { existsSync } from 'node:fs';
import { errorFrom } from '../../errors/mortise-error.js';
import { noAdapter } from '../shared/adapter-source.js';

/** `'auto'` draws real pixels. `'null'` needs no driver: it validates everything and draws nothing. */
export type DawnBackend = 'auto' | 'null';

/** Chrome and Chromium ship SwiftShader, a Vulkan driver that needs no GPU. */
const SOFTWARE_DRIVERS = [
  '/usr/lib/chromium',
  '/usr/lib64/chromium-browser',
  '/usr/lib/chromium-browser',
  '/opt/google/chrome',
].map((folder) => `${folder}/vk_swiftshader_icd.json`);

const GPU_DEVICES = ['/dev/dri', '/dev/nvidiactl', '/dev/dxg'];

/** WebGPU in Node. Dawn's objects die with the instance that made them, so keep this while they live. */
export class Dawn {
  private instance: GPU | undefined;

  constructor(private readonly backend: DawnBackend = 'auto') {}

  async requestAdapter(options: GPURequestAdapterOptions = {}): Promise<GPUAdapter> {
    const { create } = await import('webgpu').catch((cause: unknown) => {
      throw errorFrom('webgpu-unavailable', 'nodeHost needs Dawn. Run "npm install webgpu"', cause);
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
      "For a software one, install Chromium and a Vulkan loader (Debian: chromium and libvulkan1). To draw nothing, use backend: 'null'.",
    );
  }

  /** Lets the process end. */
  dispose(): void {
    this.instance = undefined;
  }
}

/** Points Vulkan at SwiftShader, unless the user has chosen a driver. Returns whether it did. */
function useSoftwareDriver(): boolean {
  const driver = SOFTWARE_DRIVERS.find((path) => existsSync(path));
  if (!driver || process.env.VK_ICD_FILENAMES) return false;
  process.env.VK_ICD_FILENAMES = driver;
  // Mesa's layer for choosing among GPUs looks for a desktop, and prints errors without one.
  process.env.NODEVICE_SELECT ??= '1';
  return true;
}

import type { GpuSource, OpenedGpu } from 'mortise';
import { Dawn } from '../../src/hosts/node/dawn.js';
import { AdapterSource } from '../../src/hosts/shared/adapter-source.js';

interface Lendable extends OpenedGpu {
  readonly features: string;
  /** Whether it is as it was made: not destroyed, spied on or patched. */
  isIntact(): boolean;
}

/** On the global object, since this module is evaluated again for each test file. */
const shared: { dawn: Dawn; idle: Lendable[] } = (globalThis[Symbol.for('shared GPU')] ??= {
  dawn: new Dawn(),
  idle: [],
});

/**
 * Lends Dawn devices that earlier tests have used, because a software GPU takes a second to compile
 * a shader for each new device. A device has one borrower at a time, whose errors are its own.
 */
export class BorrowedGpu implements GpuSource {
  readonly #borrowed: Lendable[] = [];

  async open(wanted: readonly GPUFeatureName[] = []): Promise<OpenedGpu> {
    const features = wanted.toSorted().join();
    const at = shared.idle.findIndex((idle) => idle.features === features);
    const opened = at < 0 ? { ...(await openNew(wanted)), features } : shared.idle.splice(at, 1)[0];
    this.#borrowed.push(opened);
    return opened;
  }

  /** Call it once the engine is disposed. */
  async giveBack(): Promise<void> {
    for (const opened of this.#borrowed.splice(0)) {
      await opened.device.queue.onSubmittedWorkDone().catch(() => undefined);
      if (opened.isIntact()) shared.idle.push(opened);
      else opened.device.destroy();
    }
  }
}

async function openNew(wanted: readonly GPUFeatureName[]) {
  const source = new AdapterSource((options) => shared.dawn.requestAdapter(options), {});
  const { device, adapter } = await source.open(wanted);
  keepPipelines(device);
  let destroyed = false;
  const destroy = device.destroy.bind(device);
  device.destroy = () => ((destroyed = true), destroy());
  const ownValues = () =>
    [device, device.queue].flatMap((one) => Reflect.ownKeys(one).map((key) => one[key]));
  const atFirst = ownValues();
  const isIntact = () => !destroyed && ownValues().every((value) => atFirst.includes(value));
  return { device, adapter, owned: false, isIntact };
}

/** Dawn reuses an equal pipeline, and so its machine code, only while the first one is alive. */
function keepPipelines(device: GPUDevice): void {
  const kept = [];
  for (const kind of ['Render', 'Compute']) {
    for (const method of [`create${kind}Pipeline`, `create${kind}PipelineAsync`]) {
      const create = device[method].bind(device);
      device[method] = (descriptor) => kept[kept.push(create(descriptor)) - 1];
    }
  }
}

import type { Device, GpuResource } from '../../interfaces/device.js';
import type { CompressedTransfer } from '../../radiance/transfer.js';
import { checkBufferSize, filledBuffer } from './filled-buffer.js';
import { packTransfer, transferWords } from './pack-transfer.js';

/** Keeps a transfer on the GPU, once, while any batch draws with it. */
export class TransferBuffers {
  readonly #held = new Map<CompressedTransfer, { buffer: GpuResource<GPUBuffer>; users: number }>();

  constructor(readonly device: Device) {}

  hold(transfer: CompressedTransfer): GpuResource<GPUBuffer> {
    const { device } = this;
    const bytes = transferWords(transfer) * 4;
    checkBufferSize(device, 'The transfer', bytes, 'Bake fewer samples, or keep fewer components.');
    const held = this.#held.get(transfer) ?? {
      buffer: filledBuffer(device, 'radiance transfer', () => packTransfer(transfer)),
      users: 0,
    };
    this.#held.set(transfer, held);
    held.users++;
    return held.buffer;
  }

  release(transfer: CompressedTransfer): void {
    const held = this.#held.get(transfer);
    if (!held || --held.users > 0) return;
    held.buffer.dispose();
    this.#held.delete(transfer);
  }
}

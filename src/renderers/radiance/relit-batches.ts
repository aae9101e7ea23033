import { RadianceEffect } from '../../effects/radiance/radiance-effect.js';
import type { Device } from '../../interfaces/device.js';
import type { Drawable, Drawables } from '../meshes/drawables.js';
import { RelitBatch } from './relit-batch.js';
import { TransferBuffers } from './transfer-buffers.js';

/** Keeps a `RelitBatch` for each batch of a scene that has a `RadianceEffect`. */
export class RelitBatches {
  readonly byIndex: (RelitBatch | undefined)[] = [];
  /** Whether any is lit by the scene, and not by a light of its own. */
  needScene = false;
  readonly #transfers: TransferBuffers;

  constructor(device: Device) {
    this.#transfers = new TransferBuffers(device);
  }

  follow(drawables: Drawables): void {
    const { byIndex } = this;
    const { byBatch } = drawables;
    this.needScene = false;
    while (byIndex.length < byBatch.length) byIndex.push(undefined);
    for (let index = 0; index < byBatch.length; index++) {
      const drawable = byBatch[index];
      const material = drawable?.painter && drawable.batch.material;
      const old = byIndex[index];
      if (drawable && material instanceof RadianceEffect) {
        this.needScene ||= !material.light;
        if (old?.drawable === drawable && old.isCurrent) continue;
        byIndex[index] = new RelitBatch(drawable, material, this.#transfers);
      } else byIndex[index] = undefined;
      try {
        byIndex[index]?.load();
      } catch (error) {
        drawables.report(error, drawable as Drawable);
      } finally {
        // Last, so that a transfer that both have stays on the GPU.
        old?.dispose();
      }
    }
  }

  dispose(): void {
    for (const batch of this.byIndex.splice(0)) batch?.dispose();
  }
}

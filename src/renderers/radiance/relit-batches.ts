import type { RadianceEffect } from '../../effects/radiance/radiance-effect.js';
import type { Device } from '../../interfaces/device.js';
import type { Drawables } from '../meshes/drawables.js';
import type { MeshPainter } from '../meshes/mesh-painter.js';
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

  /** Catches up with those that the painter draws. */
  follow(drawables: Drawables, painter: MeshPainter): void {
    const { byIndex } = this;
    const { byBatch } = drawables;
    this.needScene = false;
    while (byIndex.length < byBatch.length) byIndex.push(undefined);
    for (let index = 0; index < byBatch.length; index++) {
      const drawable = byBatch[index]?.painter === painter ? byBatch[index] : undefined;
      const old = byIndex[index];
      if (drawable) this.needScene ||= !(drawable.batch.material as RadianceEffect).light;
      if (old?.drawable === drawable && old?.isCurrent !== false) continue;
      const batch = (byIndex[index] = drawable && new RelitBatch(drawable, this.#transfers));
      try {
        batch?.load();
      } catch (error) {
        if (drawable) drawables.report(error, drawable);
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

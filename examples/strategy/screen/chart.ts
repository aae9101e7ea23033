import { Camera2D } from 'mortise';
import type { Device, Rectangle, RenderTarget, RenderTargets, SpriteBatch, TileMap } from 'mortise';

const TEXELS_A_CELL = 4;

/** A small picture of the island, so that the minimap need not draw every tile each frame. */
export class Chart {
  private readonly target: RenderTarget;
  private readonly unsubscribe: () => void;
  private painted = false;

  constructor(
    targets: RenderTargets,
    device: Device,
    private readonly batch: SpriteBatch,
    private readonly island: TileMap,
  ) {
    const [width, height] = [island.width * TEXELS_A_CELL, island.height * TEXELS_A_CELL];
    this.target = targets.create({ label: 'chart', width, height });
    // A new device gives the target back blank.
    this.unsubscribe = device.changed.subscribe(() => (this.painted = false));
  }

  /** Call it outside any batch. */
  paintOnce(): void {
    if (this.painted) return;
    const { batch, island, target } = this;
    const zoom = TEXELS_A_CELL / island.tileWidth;
    const { transform } = new Camera2D(target, { zoom, bounds: island.bounds });
    const view = { transform, target };
    batch.begin(view);
    island.draw(batch, view);
    batch.end();
    this.painted = true;
  }

  draw(place: Rectangle): void {
    this.batch.draw(this.target, place);
  }

  dispose(): void {
    this.unsubscribe();
    this.target.dispose();
  }
}

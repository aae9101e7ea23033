import { linearRgb, Mesh } from 'mortise';
import { createIcosphere, type MeshData } from 'mortise/geometry';
import { compressTransfer, simulateTransfer } from 'mortise/radiance';
import type { CompressedTransfer, SimulateOptions } from 'mortise/radiance';
import type { Light } from './settings.js';
import { createKnot, createTable } from './shapes.js';

const BAKES: Record<Light, SimulateOptions> = {
  unshadowed: { shadows: false },
  shadowed: { rays: 256 },
  bounced: { rays: 256, bounces: 2 },
};

function piece(data: MeshData, color: number, x: number, y: number, z: number) {
  const matrix = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1];
  return { mesh: new Mesh(data), albedo: linearRgb(color), position: { x, y, z }, matrix };
}

/** The pieces, and each bake of them that is ready. */
export class StillLife {
  readonly pieces = [
    piece(createKnot(), 0xf4f0e8, 0, 1.1, 0),
    piece(createTable(2.1), 0xfa5a38, 0, 0, 0),
    piece(createIcosphere({ radius: 0.42 }), 0x10c0c8, 1.2, 0.42, 0.55),
    piece(createIcosphere({ radius: 0.3 }), 0xf4f0e8, -1.2, 0.3, 0.75),
  ];
  /** A transfer for each piece. */
  readonly baked: Partial<Record<Light, CompressedTransfer[]>> = {};
  readonly #cancel = new AbortController();

  /** It casts no rays, so the game can start with it. */
  static async unshadowed(): Promise<StillLife> {
    const stillLife = new StillLife();
    await stillLife.#bake('unshadowed', { workers: 0 });
    return stillLife;
  }

  /** Traces the other two in workers, while the game runs. */
  async trace(options: SimulateOptions = {}): Promise<void> {
    for (const light of ['bounced', 'shadowed'] as const) await this.#bake(light, options);
  }

  dispose(): void {
    this.#cancel.abort();
  }

  async #bake(light: Light, options: SimulateOptions): Promise<void> {
    const surfaces = this.pieces.map(({ mesh, albedo, matrix }) => ({
      mesh: mesh.data,
      albedo,
      matrix,
    }));
    const { signal } = this.#cancel;
    const results = await simulateTransfer(surfaces, {
      order: 5,
      signal,
      ...BAKES[light],
      ...options,
    });
    this.baked[light] = results.map(({ transfer }) =>
      compressTransfer(transfer, {
        clusters: Math.ceil(transfer.samples / 128),
        components: light === 'unshadowed' ? 6 : 10,
        quality: 'fast',
      }),
    );
  }
}

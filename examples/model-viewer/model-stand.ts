import { Animator } from 'mortise';
import type { Entity, MeshRenderer, Models, Prefab, World } from 'mortise';
import type { Eye } from './eye.js';

/** Holds the one model on show. */
export class ModelStand {
  private shown: { readonly prefab: Prefab; readonly entity: Entity } | undefined;

  constructor(
    private readonly models: Models,
    private readonly renderer: MeshRenderer,
    private readonly world: World,
    private readonly eye: Eye,
  ) {}

  get animator(): Animator | undefined {
    return this.shown?.entity.find(Animator);
  }

  /** The old model goes only once the new one is ready to draw, so a failure changes nothing. */
  async show(path: string): Promise<Prefab> {
    const prefab = await this.models.load(path);
    try {
      if (!(prefab.bounds.min[0] <= prefab.bounds.max[0])) {
        throw new Error(`"${path}" has nothing to draw.`);
      }
      await this.renderer.prepare(prefab.parts);
      this.replaceWith(prefab);
      return prefab;
    } catch (error) {
      prefab.dispose();
      throw error;
    }
  }

  dispose(): void {
    this.shown?.entity.destroy();
    this.shown?.prefab.dispose();
  }

  private replaceWith(prefab: Prefab): void {
    const entity = prefab.spawn(this.world);
    this.dispose();
    this.shown = { prefab, entity };

    const { min, max } = prefab.bounds;
    entity.position.set(-(min[0] + max[0]) / 2, -(min[1] + max[1]) / 2, -(min[2] + max[2]) / 2);
    const radius = Math.hypot(max[0] - min[0], max[1] - min[1], max[2] - min[2]) / 2 || 1;
    // The bounds are those at rest, and a clip may go far outside them.
    this.eye.frame(radius, radius * (this.animator ? 20 : 1.1));
  }
}

import type { MeshPart } from '../../interfaces/mesh-renderer.js';
import { ownerOf, type Guard } from '../../scene/guard.js';
import { readsTexture } from '../materials/reads-texture.js';
import type { CameraGuest } from '../meshes/camera-guest.js';
import type { DrawList } from '../meshes/draw-list.js';
import type { MeshPassState } from '../meshes/mesh-encoder.js';
import type { View } from '../meshes/view.js';
import type { DrawPlanner } from './draw-planner.js';
import type { SeenStreams } from './seen-streams.js';
import type { StreamPainter } from './stream-painter.js';

/** Draws a scene's streams in each camera's pass. */
export class StreamGuest implements CameraGuest {
  constructor(
    private readonly seen: SeenStreams,
    private readonly planner: DrawPlanner,
    private readonly painter: StreamPainter,
    private readonly guard: Guard,
  ) {}

  plan(view: View, list: DrawList): boolean {
    const { seen } = this;
    let lit = false;
    seen.gather(view, list);
    for (let at = 0; at < seen.count; at++) {
      const draw = seen.draws[at];
      draw.ready = false;
      try {
        this.planner.plan(draw, view);
        draw.ready = true;
        lit ||= draw.lit;
      } catch (error) {
        this.guard.report(error, draw.material, 'draw', ownerOf(draw.entity));
      }
    }
    return lit;
  }

  draw(state: MeshPassState, blended: boolean): void {
    const { seen } = this;
    for (let at = 0; at < seen.count; at++) {
      const draw = seen.draws[at];
      if (!draw.ready || draw.blended !== blended) continue;
      if (state.busy && readsTexture(draw.material, state.busy)) continue;
      try {
        this.painter.draw(draw, state);
      } catch (error) {
        this.guard.report(error, draw.material, 'draw', ownerOf(draw.entity));
      }
    }
  }

  async prepare(parts: readonly MeshPart[], view: View): Promise<void> {
    const wanted = [
      ...parts.map(({ mesh, material }) => ({ source: mesh, material })),
      ...[...this.seen.instances].map(([, instance]) => instance),
    ];
    await Promise.all(
      wanted.map(({ material, source }) => this.planner.prepare(material, source, view)),
    );
  }
}

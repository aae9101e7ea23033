import type { DrawTarget } from '../../interfaces/draw-target.js';
import type { Logger } from '../../interfaces/logger.js';
import type { MeshPart, MeshRenderer } from '../../interfaces/mesh-renderer.js';
import type { RenderPass } from '../../interfaces/render-pass.js';
import type { Surface } from '../../interfaces/surface.js';
import type { CameraList } from '../../scene/cameras/camera-list.js';
import { Camera } from '../../scene/cameras/camera.js';
import { Shot } from '../../scene/cameras/shot.js';
import { ownerOf, type Guard } from '../../scene/guard.js';
import type { CameraRenderer } from './camera-renderer.js';
import { preparePipelines } from './prepare-pipelines.js';

/** Draws the scene once for each of its cameras. */
export class MeshPass implements RenderPass, MeshRenderer {
  /** Before sprites, and before a pass that names no order. */
  readonly order = -1000;
  readonly stats = { objects: 0, triangles: 0, draws: 0, shadowDraws: 0, lights: 0 };
  private readonly shot = new Shot();

  constructor(
    private readonly cameras: CameraList,
    private readonly renderer: CameraRenderer,
    private readonly surface: Surface,
    private readonly guard: Guard,
    private readonly logger: Logger,
  ) {}

  draw(): void {
    const { stats } = this;
    const { encoder } = this.renderer;
    const { cameras, entities } = this.cameras.gather();
    stats.objects = stats.lights = encoder.triangles = encoder.draws = encoder.shadowDraws = 0;
    encoder.drawables.refresh();
    encoder.objects.reserve();
    if (!this.cameras.any && encoder.drawables.table.end > 0) {
      this.logger.warnOnce('The scene has meshes but no Camera, so they are not drawn.');
    }
    for (let at = 0; at < cameras.length; at++) {
      try {
        this.drawCamera(at);
      } catch (error) {
        this.guard.report(error, cameras[at], 'draw', ownerOf(entities[at]));
      }
    }
    // Last, because a large write wakes the GPU's process, which then competes with the rest.
    if (cameras.length > 0) encoder.objects.upload();
    stats.triangles = encoder.triangles;
    stats.draws = encoder.draws;
    stats.shadowDraws = encoder.shadowDraws;
  }

  async prepare(parts: readonly MeshPart[] = [], { shadows = false } = {}): Promise<void> {
    const { table } = this.renderer.encoder.drawables;
    table.refreshToDraw();
    const present = this.cameras.gather().cameras;
    const cameras = present.length > 0 ? present : [new Camera()];
    await preparePipelines(this.renderer, {
      parts: [...parts, ...table.batches.byIndex.filter((batch) => !!batch)],
      cameras: cameras.map((camera) => [camera, this.targetOf(camera)]),
      shadows: shadows || this.renderer.lighting.writer.lights.anyCaster,
      mirrors:
        table.lanes.some((lane) => lane > 0 && lane % 2 === 1) ||
        cameras.some(({ handedness }) => handedness === 'left') ||
        parts.some(({ mirrored }) => mirrored),
    });
  }

  private drawCamera(index: number): void {
    const { shot, renderer, stats } = this;
    const { cameras, entities } = this.cameras;
    const camera = cameras[index];
    const target = this.targetOf(camera);
    if (!shot.take(entities[index], camera, target)) return;
    let first = true;
    for (let before = 0; before < index; before++) {
      first &&= cameras[before].target !== camera.target;
    }
    const { background } = this.surface;
    const known = first && !camera.target && (background.alpha ?? 1) === 1;
    renderer.draw(
      { camera, target, viewport: shot.viewport, first },
      shot,
      known ? background : undefined,
    );
    stats.objects += renderer.list.objects;
    if (renderer.list.lit) stats.lights += renderer.lighting.writer.lights.count;
  }

  private targetOf(camera: Camera): DrawTarget {
    return camera.target ?? this.surface;
  }
}

import { invalidArgument } from '../../errors/mortise-error.js';
import type { Entity } from '../../interfaces/entity.js';
import type { CameraView } from '../../math/camera-view.js';
import type { Lens } from '../../math/lens.js';
import { WorldPose } from '../world-pose.js';
import type { Camera } from './camera.js';

/** A camera as it is at this moment, on a target of a known size. */
export class Shot implements CameraView {
  readonly pose = new WorldPose();
  /** In whole pixels, so that neighbouring viewports neither overlap nor leave a gap. */
  readonly viewport = { x: 0, y: 0, width: 0, height: 0 };
  lens!: Lens;

  get position(): Float64Array {
    return this.pose.position;
  }

  get rotation(): Float64Array {
    return this.pose.rotation;
  }

  /** Returns false if the viewport covers no pixel. */
  take(entity: Entity, camera: Camera, target: { width: number; height: number }): boolean {
    const { viewport } = this;
    const { x, y, width, height } = camera.viewport;
    viewport.x = toPixels(x, target.width);
    viewport.y = toPixels(y, target.height);
    viewport.width = toPixels(x + width, target.width) - viewport.x;
    viewport.height = toPixels(y + height, target.height) - viewport.y;
    const covers = viewport.width > 0 && viewport.height > 0;
    this.lens = camera.lensFor(covers ? viewport.width / viewport.height : 1);
    this.pose.read(entity);
    const { position } = this.pose;
    if (!Number.isFinite(position[0] + position[1] + position[2])) {
      throw invalidArgument("A camera's position", 'finite', position.join(', '));
    }
    return covers;
  }
}

function toPixels(share: number, size: number): number {
  return Math.min(Math.round(share * size), size) | 0;
}

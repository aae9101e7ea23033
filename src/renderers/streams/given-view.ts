import { invalidArgument } from '../../errors/mortise-error.js';
import { isLinear } from '../../imaging/is-linear.js';
import type { DrawTarget } from '../../interfaces/draw-target.js';
import type { Rectangle } from '../../interfaces/sprite-batch.js';
import type { StreamMatrices } from '../../interfaces/streams.js';
import { IDENTITY_MATRIX } from '../../math/transform.js';
import { View } from '../meshes/view.js';

/** A view that comes from a caller's matrices, with no camera. */
export class GivenView extends View {
  take({ view = IDENTITY_MATRIX, projection = IDENTITY_MATRIX }: StreamMatrices): void {
    this.view.set(checkMatrix('view', view));
    this.projection.set(checkMatrix('projection', projection));
    this.combine();
    const m = this.view;
    const p = this.projection;
    this.lensWindow.perspective = p[11] !== 0;
    // Depth grows away from the eye, whichever way along Z that is.
    const ahead = (p[11] || p[10]) > 0 ? 1 : -1;
    for (let axis = 0; axis < 3; axis++) {
      const at = axis * 4;
      this.position[axis] = -(m[at] * m[12] + m[at + 1] * m[13] + m[at + 2] * m[14]);
      this.forward[axis] = m[at + 2] * ahead;
    }
  }

  drawTo(target: DrawTarget, area?: Rectangle): void {
    const { viewport } = this;
    this.target.format = target.format;
    this.target.samples = target.samples;
    this.target.depthFormat = target.depthFormat;
    this.output = isLinear(target.format) ? 'linear' : 'srgb';
    viewport.x = area ? area.x : 0;
    viewport.y = area ? area.y : 0;
    viewport.width = (area ?? target).width;
    viewport.height = (area ?? target).height;
  }
}

export function checkMatrix(name: string, matrix: ArrayLike<number>): ArrayLike<number> {
  if (matrix.length === 16) return matrix;
  throw invalidArgument(`The length of the ${name} matrix`, '16', matrix.length);
}

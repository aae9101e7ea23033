import type { ShadowSettings } from '../../interfaces/shadow-settings.js';
import { BOX_SIZE } from '../../scene/meshes/batches.js';
import type { MeshTable } from '../../scene/meshes/mesh-table.js';
import { WorldPose } from '../../scene/world-pose.js';
import type { Entity } from '../../interfaces/entity.js';
import type { View } from '../meshes/view.js';

/** How much of each split is geometric, and so keeps texels in step with pixels. The rest is even. */
const GEOMETRIC_SHARE = 0.7;
/** Room at a map's edge, for the snap, the step along the normal and the filter. */
const BORDER_TEXELS = 4;
const NEVER = 1e30;

/**
 * Fits a directional light's shadow maps to slices of a view. Each covers a sphere, and moves by
 * whole texels, so that the edges of shadows hold still as the camera turns and moves.
 */
export class Cascades {
  /** The depths at which the next cascade takes over. */
  readonly handovers = new Float32Array(4);
  /** The depth at which shadows end. */
  end = NaN;
  readonly #splits = new Float64Array(5);
  readonly #pose = new WorldPose();
  readonly #lens = { kind: 'orthographic' as const, width: NaN, height: NaN, near: NaN, far: NaN };
  /** A slice's centre, in the camera's space and then the light's, and its radius. */
  readonly #sphere = new Float64Array(4);
  /** How far towards the light any caster reaches. */
  #highest = NaN;

  constructor(
    private readonly settings: ShadowSettings,
    private readonly table: MeshTable,
  ) {}

  split({ near, far, lensWindow }: View): void {
    const { cascades, distance } = this.settings;
    const end = (this.end = Math.max(Math.min(far, distance), near + distance / 1000));
    const start = Math.max(near, end / 1000);
    this.handovers.fill(NEVER);
    this.#splits[0] = near;
    for (let index = 1; index <= cascades; index++) {
      const even = near + ((end - near) * index) / cascades;
      const geometric = lensWindow.perspective ? start * (end / start) ** (index / cascades) : even;
      this.#splits[index] = even + (geometric - even) * GEOMETRIC_SHARE;
      if (index < cascades) this.handovers[index - 1] = this.#splits[index];
    }
  }

  /** Turns to a light, for the calls of `aim` that follow. */
  face(light: Entity): void {
    const { axes } = this.#pose.read(light);
    const { boxes, shadowLayers, end } = this.table;
    let highest = -Infinity;
    for (let slot = 0; slot < end; slot++) {
      if (shadowLayers[slot] === 0) continue;
      let height = 0;
      for (let axis = 0, at = slot * BOX_SIZE; axis < 3; axis++, at++) {
        height += axes[6 + axis] * boxes[at] + Math.abs(axes[6 + axis]) * boxes[at + 3];
      }
      if (height > highest) highest = height;
    }
    this.#highest = highest;
  }

  aim(map: View, camera: View, cascade: number): void {
    const { size } = this.settings;
    const { axes, position } = this.#pose;
    const sphere = this.#sphere;
    this.#surround(camera, cascade);
    const width = (sphere[3] * 2 * size) / (size - BORDER_TEXELS * 2);
    const texel = width / size;
    position.fill(0);
    let height = 0;
    for (let axis = 0; axis < 9; axis += 3) {
      const along =
        axes[axis] * sphere[0] + axes[axis + 1] * sphere[1] + axes[axis + 2] * sphere[2];
      height = Math.round(along / texel) * texel;
      for (let part = 0; part < 3; part++) position[part] += axes[axis + part] * height;
    }
    const lens = this.#lens;
    lens.width = lens.height = width;
    lens.far = width / 2;
    // Back to the furthest caster, which may be far outside the view.
    lens.near = -Math.max(lens.far, Math.min(this.#highest - height + texel, width * 1e4));
    map.aim(this.#pose, lens);
  }

  /** Finds a sphere around a slice, in world space. Its radius does not depend on the pose. */
  #surround({ lensWindow, view, position }: View, cascade: number): void {
    const from = this.#splits[cascade];
    const to = this.#splits[cascade + 1];
    const nearScale = lensWindow.perspective ? from : 1;
    const farScale = lensWindow.perspective ? to : 1;
    const middleX = (lensWindow.left + lensWindow.right) / 2;
    const middleY = (lensWindow.bottom + lensWindow.top) / 2;
    const corner = Math.sqrt((lensWindow.right - middleX) ** 2 + (lensWindow.top - middleY) ** 2);
    const skew = Math.sqrt(middleX * middleX + middleY * middleY);
    const half = (to - from) / 2;
    // The far corners are further from the middle than the near ones.
    const across = corner * farScale + (skew * (farScale - nearScale)) / 2;
    const x = (middleX * (nearScale + farScale)) / 2;
    const y = (middleY * (nearScale + farScale)) / 2;
    const z = (from + half) * lensWindow.forward;
    for (let axis = 0; axis < 3; axis++) {
      this.#sphere[axis] =
        position[axis] + view[axis * 4] * x + view[axis * 4 + 1] * y + view[axis * 4 + 2] * z;
    }
    this.#sphere[3] = Math.sqrt(across * across + half * half);
  }
}

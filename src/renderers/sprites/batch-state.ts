import { invalidArgument, unknownName } from '../../errors/mortise-error.js';
import type { DrawTarget } from '../../interfaces/draw-target.js';
import type { Material } from '../../interfaces/material.js';
import type { RenderState } from '../../interfaces/render-state.js';
import type { BatchOptions, Rectangle, SpriteSort } from '../../interfaces/sprite-batch.js';
import { IDENTITY_MATRIX } from '../../math/transform.js';
import { isLinear } from '../../imaging/is-linear.js';
import type { StreamBuffer } from '../stream-buffer.js';
import { spriteEffect } from './sprite-effect.js';
import { VIEW_ALIGNMENT, VIEW_WORDS } from './sprite-layout.js';

const SORTS: readonly SpriteSort[] = [
  'deferred',
  'immediate',
  'texture',
  'backToFront',
  'frontToBack',
];

/** The options of the open batch, copied so that the caller may reuse its own. */
export class BatchState implements RenderState {
  target!: DrawTarget;
  sort: SpriteSort = 'deferred';
  sampler: NonNullable<BatchOptions['sampler']> = 'linearClamp';
  blend: RenderState['blend'];
  depth: RenderState['depth'];
  cull: RenderState['cull'];
  constants: RenderState['constants'];
  effect: BatchOptions['effect'];
  /** The plain shader, until the batch is given something that needs a larger one. */
  shader = spriteEffect;
  /** In whole pixels, and inside the target. */
  readonly scissor = { x: 0, y: 0, width: 0, height: 0 };
  /** Where in the table the batch's view is, in bytes, as `setBindGroup` takes it. */
  readonly viewOffsets = [0];

  constructor(private readonly table: StreamBuffer) {}

  set(target: DrawTarget, options: BatchOptions): void {
    const { sort = 'deferred', transform = IDENTITY_MATRIX } = options;
    if (!SORTS.includes(sort)) throw unknownName('sprite sort', sort, SORTS);
    if (transform.length !== 16) {
      throw invalidArgument(
        "The length of a batch's transform",
        '16, for a 4×4 matrix',
        transform.length,
      );
    }
    this.target = target;
    this.sort = sort;
    this.sampler = options.sampler ?? 'linearClamp';
    this.blend = options.blend;
    this.depth = options.depth;
    this.cull = options.cull;
    this.effect = options.effect;
    this.#setScissor(options.scissor);
    this.#writeView(transform);
  }

  #setScissor(wanted: Rectangle | undefined): void {
    const { scissor, target } = this;
    scissor.x = wanted ? clamp(wanted.x, target.width) : 0;
    scissor.y = wanted ? clamp(wanted.y, target.height) : 0;
    scissor.width =
      (wanted ? clamp(wanted.x + wanted.width, target.width) : target.width) - scissor.x;
    scissor.height =
      (wanted ? clamp(wanted.y + wanted.height, target.height) : target.height) - scissor.y;
  }

  #writeView(transform: ArrayLike<number>): void {
    const { target } = this;
    // Whether it is a material at all is checked when it is drawn with.
    const effect: Partial<Material> | undefined = this.effect;
    const blend = this.blend ?? effect?.passes?.[0].state.blend;
    const at = Math.ceil(this.table.used / VIEW_ALIGNMENT) * VIEW_ALIGNMENT;
    const floats = this.table.extendTo(at + VIEW_WORDS);
    // A blend that multiplies by alpha must not be given a tint that already was.
    const blendAppliesAlpha =
      typeof blend === 'object'
        ? blend.color.srcFactor === 'src-alpha'
        : blend === 'additive' || blend === 'nonPremultiplied';
    floats.set(transform, at);
    floats[at + 16] = 2 / target.width;
    floats[at + 17] = 2 / target.height;
    floats[at + 18] = isLinear(target.format) ? 1 : 0;
    floats[at + 19] = blendAppliesAlpha ? 0 : 1;
    this.viewOffsets[0] = at * 4;
  }
}

function clamp(pixel: number, size: number): number {
  return Math.min(Math.max(Math.round(pixel), 0), size) | 0;
}

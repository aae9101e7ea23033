import type { Device } from '../../interfaces/device.js';
import type { Effect, EffectDescription, Effects } from '../../interfaces/effects.js';
import { ShaderStage } from '../../interfaces/gpu-flags.js';
import { grown } from '../../math/grown.js';
import { srgbToLinear } from '../../math/srgb.js';
import { IDENTITY_MATRIX } from '../../math/transform.js';
import { VisibleArea } from '../../math/visible-area.js';
import { bindGroup, type BindGroup } from '../bind-group.js';
import type { FrameData } from '../frame-data.js';
import type { CameraOverlay } from '../meshes/camera-overlay.js';
import type { View } from '../meshes/view.js';
import { ROW_WORDS } from '../sprites/sprite-layout.js';
import { Pen } from '../strokes/pen.js';
import { CELL_WORDS, StrokeCells } from '../strokes/stroke-cells.js';
import { DIRECTION, END, LENGTH, MITER_JOIN, START, X, Y } from '../strokes/stroke-layout.js';
import { StrokePieces } from '../strokes/stroke-pieces.js';
import type { Figure } from './line-list.js';
import { LineProjector } from './line-projector.js';
import type { LineStore } from './line-store.js';
import { lineWgsl, QUAD_WORDS, VERTICES_PER_QUAD } from './line.wgsl.js';

const visibility = ShaderStage.VERTEX | ShaderStage.FRAGMENT;
const lineEffect: EffectDescription = {
  name: 'lines',
  wgsl: lineWgsl,
  state: { blend: 'alphaBlend', depth: 'read' },
  groups: [[{ binding: 0, visibility, buffer: { type: 'read-only-storage' } }]],
};
const LINEAR = Float32Array.from({ length: 256 }, (_, byte) => srgbToLinear(byte / 255));

/** Draws a scene's lines for one camera, in one call. */
export class LineOverlay implements CameraOverlay {
  readonly #pieces = new StrokePieces(new Pen(), new VisibleArea());
  readonly #projector = new LineProjector(this.#pieces);
  readonly #cells: StrokeCells;
  readonly #effect: Effect;
  readonly #group: BindGroup;
  /** The quad that is being made. */
  readonly #quad = new Float32Array(QUAD_WORDS);
  #quads = new Float32Array(64 * QUAD_WORDS);
  #used = 0;

  constructor(
    private readonly store: LineStore,
    private readonly data: FrameData,
    device: Device,
    effects: Effects,
  ) {
    this.#cells = new StrokeCells(this.#pieces, data);
    this.#effect = effects.create(lineEffect);
    this.#group = bindGroup(device, this.#effect, 0, [{ buffer: data.resource }]);
  }

  drawOver(pass: GPURenderPassEncoder, view: View): void {
    const { data } = this;
    const { lists } = this.store;
    const { width, height } = view.viewport;
    this.#pieces.area.set(IDENTITY_MATRIX, width, height);
    this.#quad[10] = 2 / width;
    this.#quad[11] = 2 / height;
    this.#used = 0;
    data.reserve(0, ROW_WORDS);
    for (let which = 0; which < lists.length; which++) {
      const list = lists[which];
      for (let index = 0; index < list.count; index++) {
        const figure = list.figures[index];
        if ((figure.layers & view.layers) === 0) continue;
        this.#projector.project(list, figure, view);
        if (this.#pieces.count > 0) this.#addFigure(figure, view.output !== 'srgb');
      }
    }
    const used = this.#used;
    if (used === 0) return;
    const start = data.reserve(used, QUAD_WORDS);
    for (let at = 0; at < used; at++) data.floats[start + at] = this.#quads[at];
    pass.setPipeline(this.#effect.pipeline(view.target));
    pass.setBindGroup(0, this.#group.current);
    pass.draw((used / QUAD_WORDS) * VERTICES_PER_QUAD, 1, (start / QUAD_WORDS) * VERTICES_PER_QUAD);
  }

  dispose(): void {
    this.#group.dispose();
  }

  #addFigure({ pen, color, alpha }: Figure, linear: boolean): void {
    const quad = this.#quad;
    const { count, values, strength } = this.#pieces;
    quad[9] = pen.width / 2;
    quad[15] = Math.min(Math.max(alpha, 0), 1) * strength;
    for (let channel = 0; channel < 3; channel++) {
      const byte = (color >> (16 - channel * 8)) & 0xff;
      quad[12 + channel] = (linear ? LINEAR[byte] : byte / 255) * quad[15];
    }
    // One piece cannot overlap itself, but a join could reach out of its quad.
    const plain = count === 1 && Math.max(values[START], values[END]) < MITER_JOIN;
    if (plain) this.#addLonePiece();
    else this.#addCells();
  }

  #addLonePiece(): void {
    const quad = this.#quad;
    const { values } = this.#pieces;
    const reach = quad[9] + 1;
    quad[8] = this.#cells.writeLonePiece();
    for (let corner = 0; corner < 4; corner++) {
      const along = corner & 1 ? values[LENGTH] + reach : -reach;
      const across = corner & 2 ? reach : -reach;
      quad[corner * 2] = values[X] + values[DIRECTION] * along - values[DIRECTION + 1] * across;
      quad[corner * 2 + 1] = values[Y] + values[DIRECTION + 1] * along + values[DIRECTION] * across;
    }
    this.#push();
  }

  #addCells(): void {
    const quad = this.#quad;
    const cells = this.#cells;
    cells.build();
    for (let at = 0; at < cells.count * CELL_WORDS; at += CELL_WORDS) {
      quad[0] = quad[4] = cells.values[at];
      quad[1] = quad[3] = cells.values[at + 1];
      quad[2] = quad[6] = cells.values[at + 2];
      quad[5] = quad[7] = cells.values[at + 3];
      quad[8] = cells.values[at + 4];
      this.#push();
    }
  }

  #push(): void {
    if (this.#used === this.#quads.length) this.#quads = grown(this.#quads, this.#used * 2);
    this.#quads.set(this.#quad, this.#used);
    this.#used += QUAD_WORDS;
  }
}

import { MortiseError } from '../../errors/mortise-error.js';
import type { DrawTarget } from '../../interfaces/draw-target.js';
import type { Frame } from '../../interfaces/frame.js';
import type { Material } from '../../interfaces/material.js';
import type { DrawAutoOptions, StreamSource } from '../../interfaces/streams.js';
import type { FrameData } from '../frame-data.js';
import { checkNotRead } from '../materials/flat-programs.js';
import { StreamDraw, type DrawPlanner } from './draw-planner.js';
import { GivenView } from './given-view.js';
import type { StreamPainter } from './stream-painter.js';

/** Draws streams with no camera, into the frame's shared pass. */
export class ImmediateDraws {
  readonly #draw = new StreamDraw();
  readonly #view = new GivenView();
  #state: { pass: GPURenderPassEncoder; view: GivenView } | undefined;

  constructor(
    private readonly planner: DrawPlanner,
    private readonly painter: StreamPainter,
    private readonly data: FrameData,
    private readonly frame: Frame,
  ) {}

  draw(material: Material, source: StreamSource, options: DrawAutoOptions): void {
    const { target = this.frame.target, viewport } = options;
    const draw = this.#draw;
    const view = this.#view;
    checkNotRead(material, target);
    draw.material = material;
    draw.source = source;
    draw.place(options.world);
    view.take(options);
    view.drawTo(target, viewport);
    view.write(this.data);
    this.planner.plan(draw, view);
    if (draw.lit) {
      const problem = `Effect "${material.effect.name}" reads the scene's lights, and drawAuto has none`;
      throw new MortiseError('invalid-argument', `${problem}. Draw it with a StreamInstance.`);
    }
    const pass = this.frame.pass(target);
    if (viewport) pass.setViewport(viewport.x, viewport.y, viewport.width, viewport.height, 0, 1);
    const state = (this.#state ??= { pass, view });
    state.pass = pass;
    this.painter.draw(draw, state);
  }

  prepare(material: Material, source: StreamSource, target: DrawTarget): Promise<void> {
    const view = new GivenView();
    view.drawTo(target);
    return this.planner.prepare(material, source, view);
  }
}

import { ShaderMaterial } from '../../effects/shader-material.js';
import { TONE_MAPPINGS } from '../../effects/tone-mapping.wgsl.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import type { Background, DrawTarget, TargetFormat } from '../../interfaces/draw-target.js';
import type { PostEffect } from '../../interfaces/post-effect.js';
import type { RenderState } from '../../interfaces/render-state.js';
import type { Rectangle } from '../../interfaces/sprite-batch.js';
import type { ToneMapping } from '../../interfaces/tone-mapping.js';
import type { Guard } from '../../scene/guard.js';
import { checkMaterial } from '../materials/flat-programs.js';
import type { Scratch } from '../scratch-targets.js';
import { finishEffect } from './finish-effect.js';
import type { ScreenPainter } from './screen-painter.js';

export const LIGHT_FORMAT = 'rgba16float';
const DISPLAY_FORMAT = 'rgba8unorm';
const ONTO_TARGET = { blend: 'alphaBlend' } as const;
const REPLACE = { blend: 'opaque' } as const;

/** Where a camera's light goes, and how. */
export interface PostOutput {
  readonly target: DrawTarget;
  readonly viewport: Rectangle;
  readonly toneMapping: ToneMapping;
  readonly background: Background | undefined;
}

/** Takes a picture in linear light through the post effects and tone mapping, onto its target. */
export class PostChain {
  readonly #light: readonly PostEffect[];
  readonly #display: readonly PostEffect[];
  readonly #finish = new ShaderMaterial(finishEffect);
  readonly #copy = Object.assign(new ShaderMaterial(finishEffect), { technique: 'copy' });
  readonly #step: { blend: RenderState['blend']; pass: number } = { ...REPLACE, pass: 0 };
  readonly #last: { blend: RenderState['blend']; viewport?: Rectangle } = { ...ONTO_TARGET };

  constructor(
    effects: readonly PostEffect[],
    private readonly screen: ScreenPainter,
    private readonly guard: Guard,
  ) {
    effects.forEach(checkEffect);
    const sorted = effects.toSorted((a, b) => (a.order ?? 0) - (b.order ?? 0));
    this.#light = sorted.filter(({ stage }) => stage === 'light');
    this.#display = sorted.filter(({ stage }) => stage !== 'light');
  }

  /** With no effect enabled, a camera draws straight to its target. */
  get active(): boolean {
    return this.needsLight || this.#display.some(isEnabled);
  }

  /** Whether tone mapping must wait. Otherwise each material does its own, and unlit ones none. */
  get needsLight(): boolean {
    return this.#light.some(isEnabled);
  }

  /** Gives `scene` back when it has done. */
  draw(scene: Scratch, { target, viewport, toneMapping, background }: PostOutput): void {
    let picture = this.#runAll(this.#light, scene);
    let last: ShaderMaterial = this.#finish
      .set('curve', TONE_MAPPINGS.indexOf(toneMapping))
      .set('color', background?.color ?? 0)
      .set('alpha', background ? (background.alpha ?? 1) : 0);
    if (this.#display.some(isEnabled)) {
      const mapped = this.screen.borrow(scene.width, scene.height, DISPLAY_FORMAT);
      this.screen.draw(last, picture, mapped, REPLACE);
      picture.lent = false;
      picture = this.#runAll(this.#display, mapped);
      last = this.#copy;
    }
    this.#last.viewport = viewport;
    this.screen.draw(last, picture, target, this.#last);
    picture.lent = false;
  }

  prepare(target: TargetFormat): Promise<unknown> {
    const { screen } = this;
    const plain = (format: GPUTextureFormat) => ({ format, samples: 1, depthFormat: undefined });
    const each = (effects: readonly PostEffect[], format: GPUTextureFormat) =>
      effects.flatMap((one) => [
        one.prepare?.(),
        screen.prepare(one.material, plain(format), REPLACE),
      ]);
    return Promise.all([
      ...each(this.#light, LIGHT_FORMAT),
      ...each(this.#display, DISPLAY_FORMAT),
      screen.prepare(this.#finish, target, { ...ONTO_TARGET, sourceFormat: LIGHT_FORMAT }),
      screen.prepare(this.#finish, plain(DISPLAY_FORMAT), {
        ...REPLACE,
        sourceFormat: LIGHT_FORMAT,
      }),
      screen.prepare(this.#copy, target, { ...ONTO_TARGET, sourceFormat: DISPLAY_FORMAT }),
    ]);
  }

  /** An effect that fails is left out. */
  #runAll(effects: readonly PostEffect[], picture: Scratch): Scratch {
    for (let at = 0; at < effects.length; at++) {
      try {
        if (isEnabled(effects[at])) picture = this.#run(effects[at], picture);
      } catch (error) {
        this.guard.report(error, effects[at], 'draw');
      }
    }
    return picture;
  }

  #run(effect: PostEffect, source: Scratch): Scratch {
    if (!this.screen.works(effect.material)) return source;
    effect.beforeDraw?.(source);
    const { material } = effect;
    let picture = source;
    for (let pass = 0; pass < material.passes.length; pass++) {
      const next = this.screen.borrow(source.width, source.height, source.format);
      this.#step.pass = pass;
      this.screen.draw(material, picture, next, this.#step);
      // The effect may have kept the source, for its later passes to read.
      if (picture !== source) picture.lent = false;
      picture = next;
    }
    source.lent = false;
    return picture;
  }
}

function checkEffect({ material, stage = 'display' }: PostEffect): void {
  checkMaterial("A post effect's material", material);
  if (['light', 'display'].includes(stage)) return;
  throw invalidArgument("A post effect's stage", "'light' or 'display'", stage);
}

function isEnabled({ enabled }: PostEffect): boolean {
  return enabled !== false;
}

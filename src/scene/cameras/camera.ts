import { TONE_MAPPINGS } from '../../effects/tone-mapping.wgsl.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import type { Background, RenderTarget } from '../../interfaces/draw-target.js';
import type { Rectangle } from '../../interfaces/sprite-batch.js';
import type { ToneMapping } from '../../interfaces/tone-mapping.js';
import { LensWindow, type Handedness, type Lens } from '../../math/lens.js';
import { assignOptions } from '../../errors/options.js';
import { checkShares, WHOLE } from './viewport-shares.js';

/** The edges of an off-centre view, at the near plane. */
export interface ViewEdges {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

/** The settings that a new `Camera` starts with. */
export type CameraOptions = Partial<Omit<Camera, 'lensFor'>>;

const checker = /* @__PURE__ */ new LensWindow();

/**
 * A component that shows the scene from its entity, looking along −Z with +Y up. Scale is ignored.
 * It needs the `meshes` module.
 *
 * @example
 * entity.add(new Camera({ fovY: 1, far: 500 }));
 */
export class Camera {
  enabled = true;
  projection: 'perspective' | 'orthographic' = 'perspective';
  /** The angle from the bottom of a perspective view to its top. */
  fovY = Math.PI / 3;
  /** The height of an orthographic view, in metres. */
  height = 10;
  /** Width over height. If undefined, the viewport's. */
  aspect: number | undefined = undefined;
  /** If given, these take the place of `fovY`, `height` and `aspect`. */
  edges: ViewEdges | undefined = undefined;
  near = 0.1;
  /** In perspective it may be `Infinity`. */
  far = 1000;
  /** A left-handed camera looks along +Z. */
  handedness: Handedness = 'right';

  /** Where it draws, in shares of the target from its top left. */
  viewport: Rectangle = WHOLE;
  /** If undefined, the surface. A target is cleared each frame, before its first camera. */
  target: RenderTarget | undefined = undefined;
  /** Fills the viewport first. If undefined, what is there already shows through. */
  background: Background | undefined = undefined;
  /** Lower is drawn first, but cameras with a target come before all without. */
  order = 0;
  /** A bit mask of the layers that it sees: all, at first. */
  layers = -1;

  /** Scales the light that PBR materials and the skybox give off. */
  exposure = 1;
  toneMapping: ToneMapping = 'neutral';
  /** Whether the `PostEffects` apply. */
  post = true;

  readonly #lens = {
    kind: 'perspective',
    handedness: 'right',
    ...{ near: NaN, far: NaN, fovY: NaN, aspect: NaN, width: NaN, height: NaN },
    ...{ left: NaN, right: NaN, bottom: NaN, top: NaN },
  };

  constructor(options: CameraOptions = {}) {
    assignOptions('Camera', this, options);
    this.lensFor(1);
  }

  /** Checks the settings, and gives the lens for a viewport of that shape. The object is reused. */
  lensFor(viewportAspect: number): Lens {
    this.#check();
    const lens = this.#lens;
    const { edges, projection } = this;
    const offCenter =
      projection === 'perspective' ? 'perspective-off-center' : 'orthographic-off-center';
    lens.kind = edges ? offCenter : projection;
    lens.handedness = this.handedness;
    lens.near = this.near;
    lens.far = this.far;
    lens.fovY = this.fovY;
    lens.aspect = this.aspect ?? viewportAspect;
    lens.height = this.height;
    lens.width = this.height * lens.aspect;
    if (edges) Object.assign(lens, edges);
    checker.read(lens as Lens);
    return lens as Lens;
  }

  #check(): void {
    const { projection, near, far, toneMapping } = this;
    if (projection !== 'perspective' && (projection as string) !== 'orthographic') {
      throw invalidArgument("A camera's projection", 'perspective or orthographic', projection);
    }
    if (projection === 'perspective' && !(near > 0)) {
      throw invalidArgument("A perspective camera's near plane", 'above 0, as 0.1 is', near);
    }
    if (!(far > near)) throw invalidArgument("A camera's far plane", `beyond near, ${near}`, far);
    if (!TONE_MAPPINGS.includes(toneMapping)) {
      throw invalidArgument("A camera's toneMapping", TONE_MAPPINGS.join(' or '), toneMapping);
    }
    const {
      target,
      background,
    }: { target?: Partial<RenderTarget>; background?: Partial<Background> } = this;
    if (target && !target.attachments) {
      throw invalidArgument("A camera's target", 'made by RenderTargets', target.label ?? target);
    }
    if (background !== undefined && typeof background.color !== 'number') {
      throw invalidArgument("A camera's background", '{ color: 0xRRGGBB }', background);
    }
    checkShares(this.viewport);
  }
}

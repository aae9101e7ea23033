import { asJson } from '../../errors/as-json.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import { assignOptions } from '../../errors/options.js';
import type { SamplerName } from '../../interfaces/render-state.js';
import type { Rectangle } from '../../interfaces/sprite-batch.js';
import { IDENTITY_MATRIX } from '../../math/transform.js';
import type { MutableXy, Xy } from '../../math/points.js';
import { checkShares, WHOLE } from './viewport-shares.js';
import { View2D } from './view-2d.js';

/** The settings that a new `Camera2D` starts with. */
export type Camera2DOptions = Partial<
  Pick<Camera2D, 'position' | 'zoom' | 'rotation' | 'bounds' | 'viewport' | 'pixelPerfect'>
>;

/**
 * A view of a 2D world. Give it to `batch.begin` as the options, or make it a scene's camera with
 * `sceneCamera2D`. All that it reports follows its settings and its screen's size at once.
 *
 * @example
 * const camera = new Camera2D(surface, { zoom: 2, bounds: { x: 0, y: 0, width: 4096, height: 4096 } });
 * camera.position = player.position;
 * batch.begin(camera);
 */
export class Camera2D {
  /** Pixels for each unit of the world. */
  zoom = 1;
  /** Radians, clockwise: the world seems to turn the other way. */
  rotation = 0;
  /** The part of the world that the view stays inside. `position` is moved to keep it so. */
  bounds: Rectangle | undefined = undefined;
  /** Where it draws, in shares of the screen from its top left. */
  viewport: Rectangle = WHOLE;
  /** Rounds the zoom down to a whole number, scrolls by whole pixels, and samples by point. */
  pixelPerfect = false;

  readonly #position = { x: 0, y: 0 };
  readonly #view = new View2D();
  readonly #matrix = Float32Array.from(IDENTITY_MATRIX);
  readonly #visible = { x: 0, y: 0, width: 0, height: 0 };
  readonly #before = { x: 0, y: 0 };
  readonly #after = { x: 0, y: 0 };

  /** @param screen The `Surface`, a render target, or any size in pixels. */
  constructor(
    public screen: Pick<Rectangle, 'width' | 'height'>,
    options: Camera2DOptions = {},
  ) {
    const size = screen as Partial<Rectangle> | undefined;
    if (!Number.isFinite(Number(size?.width) + Number(size?.height))) {
      const rule = 'the Surface, or something else with a width and a height';
      throw invalidArgument("A Camera2D's first argument", rule, asJson(screen));
    }
    assignOptions('Camera2D', this, options, ['position']);
    this.#check();
  }

  /** The point of the world at the centre of the view. Setting it copies `x` and `y`. */
  get position(): MutableXy {
    return this.#position;
  }
  set position({ x, y }: Xy) {
    this.#position.x = x;
    this.#position.y = y;
  }

  /** From the world to the screen, as a 4×4 matrix. The array is reused. */
  get transform(): Float32Array {
    this.#settle().toMatrix(this.#matrix);
    return this.#matrix;
  }

  /** The viewport in pixels. The object is reused. */
  get scissor(): Rectangle {
    return this.#settle().viewport;
  }

  /** Undefined unless it is pixel-perfect. */
  get sampler(): SamplerName | undefined {
    return this.pixelPerfect ? 'pointClamp' : undefined;
  }

  /** The smallest upright rectangle of the world that holds the view. The object is reused. */
  get visible(): Rectangle {
    const view = this.#settle();
    const { x, y, width, height } = view.viewport;
    const visible = this.#visible;
    visible.x = x + width / 2;
    visible.y = y + height / 2;
    view.toWorld(visible, visible);
    visible.x -= view.reachX;
    visible.y -= view.reachY;
    visible.width = view.reachX * 2;
    visible.height = view.reachY * 2;
    return visible;
  }

  /**
   * @example
   * camera.screenToWorld(input.pointer, cursor.position);
   */
  screenToWorld(point: Xy, out: MutableXy = { x: 0, y: 0 }): MutableXy {
    this.#settle().toWorld(checkPoint(point), out);
    return out;
  }

  worldToScreen(point: Xy, out: MutableXy = { x: 0, y: 0 }): MutableXy {
    this.#settle().toScreen(checkPoint(point), out);
    return out;
  }

  /** Whether a point of the screen is in the viewport. */
  covers(point: Xy): boolean {
    const { x, y, width, height } = this.scissor;
    return point.x >= x && point.x < x + width && point.y >= y && point.y < y + height;
  }

  /** Sets the zoom, and moves so that what is under a point of the screen stays there. */
  zoomAt(point: Xy, zoom: number): void {
    this.#settle();
    // Not rounded or held on the way, or each call would add an error.
    this.#view.lookAt(this.#position, false);
    this.#view.toWorld(checkPoint(point), this.#before);
    if (!(zoom > 0 && zoom < Infinity)) throw badZoom(zoom);
    this.zoom = zoom;
    this.#fit().lookAt(this.#position, false);
    this.#view.toWorld(point, this.#after);
    this.#position.x += this.#before.x - this.#after.x;
    this.#position.y += this.#before.y - this.#after.y;
  }

  #settle(): View2D {
    const view = this.#fit();
    if (this.bounds) view.hold(this.#position, this.bounds);
    view.lookAt(this.#position, this.pixelPerfect);
    return view;
  }

  #fit(): View2D {
    this.#check();
    const view = this.#view;
    // A product such as 3 × 1.1 ÷ 1.1 may fall just short.
    view.zoom = this.pixelPerfect ? Math.max(Math.floor(this.zoom + 1e-9), 1) : this.zoom;
    view.cos = Math.cos(this.rotation);
    view.sin = Math.sin(this.rotation);
    view.fit(this.viewport, this.screen, this.pixelPerfect);
    return view;
  }

  #check(): void {
    const { bounds } = this;
    if (!(this.zoom > 0 && this.zoom < Infinity)) throw badZoom(this.zoom);
    if (!Number.isFinite(this.rotation)) {
      throw invalidArgument("A camera's rotation", 'a finite number', this.rotation);
    }
    checkPoint(this.#position, "A camera's position");
    checkShares(this.viewport);
    if (!bounds) return;
    const { x, y, width, height } = bounds;
    if (!(Number.isFinite(x + y + width + height) && width >= 0 && height >= 0)) {
      const rule = 'a finite x, y, width and height';
      throw invalidArgument("A camera's bounds", rule, asJson(bounds));
    }
  }
}

function badZoom(zoom: number): Error {
  return invalidArgument("A camera's zoom", 'a number above 0', zoom);
}

function checkPoint(point: Xy, what = 'A point'): Xy {
  if (typeof point === 'object' && Number.isFinite(point.x + point.y)) return point;
  const found = typeof point === 'object' ? `{ x: ${point.x}, y: ${point.y} }` : point;
  throw invalidArgument(what, 'a finite { x, y }', found);
}

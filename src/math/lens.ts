import { invalidArgument } from '../errors/mortise-error.js';

/** A right-handed camera looks along its −Z, a left-handed one along its +Z. */
export type Handedness = 'right' | 'left';

interface LensDepth {
  /** The distance ahead at which depth is 0. */
  readonly near: number;
  /** The distance ahead at which depth is 1. In perspective it may be `Infinity`. */
  readonly far: number;
  /** `'right'` if left out. */
  readonly handedness?: Handedness;
}

/** A centred lens with perspective. */
export interface PerspectiveLens extends LensDepth {
  readonly kind: 'perspective';
  /** The angle from the bottom of the view to its top. */
  readonly fovY: number;
  /** Width over height. */
  readonly aspect: number;
}

/** A centred lens with no perspective. */
export interface OrthographicLens extends LensDepth {
  readonly kind: 'orthographic';
  readonly width: number;
  readonly height: number;
}

/** The edges are those of the view at the near plane. */
export interface OffCenterLens extends LensDepth {
  readonly kind: 'perspective-off-center' | 'orthographic-off-center';
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

/** A camera's projection, as plain data. */
export type Lens = PerspectiveLens | OrthographicLens | OffCenterLens;

/** What every lens comes to. In perspective the edges are those at a distance of 1. */
export class LensWindow {
  perspective = false;
  /** The sign of Z ahead of the camera. */
  forward = -1;
  left = NaN;
  right = NaN;
  bottom = NaN;
  top = NaN;

  /** Checks the lens and takes its measures. */
  read(lens: Lens): this {
    this.perspective = lens.kind === 'perspective' || lens.kind === 'perspective-off-center';
    this.forward = lens.handedness === 'left' ? 1 : -1;
    checkDepth(lens, this.perspective);
    switch (lens.kind) {
      case 'perspective':
        if (!(lens.fovY > 0 && lens.fovY < Math.PI)) {
          throw invalidArgument("A lens's fovY", 'between 0 and π radians', lens.fovY);
        }
        checkExtent('aspect', lens.aspect);
        this.top = Math.tan(lens.fovY / 2);
        this.right = this.top * lens.aspect;
        return this.#center();
      case 'orthographic':
        checkExtent('width', lens.width);
        checkExtent('height', lens.height);
        this.top = lens.height / 2;
        this.right = lens.width / 2;
        return this.#center();
      case 'perspective-off-center':
      case 'orthographic-off-center': {
        checkExtent('width (right − left)', lens.right - lens.left);
        checkExtent('height (top − bottom)', lens.top - lens.bottom);
        const distance = this.perspective ? lens.near : 1;
        this.left = lens.left / distance;
        this.right = lens.right / distance;
        this.bottom = lens.bottom / distance;
        this.top = lens.top / distance;
        return this;
      }
      default:
        throw invalidArgument(
          "A lens's kind",
          'perspective or orthographic, with or without -off-center',
          (lens as Lens).kind,
        );
    }
  }

  #center(): this {
    this.left = -this.right;
    this.bottom = -this.top;
    return this;
  }
}

function checkDepth({ near, far }: Lens, perspective: boolean): void {
  if (!Number.isFinite(near)) throw invalidArgument("A lens's near plane", 'finite', near);
  if (perspective && near === 0) {
    throw invalidArgument("A perspective lens's near plane", 'away from the eye, as 0.1 is', near);
  }
  if (!Number.isFinite(far) && !(perspective && far === Infinity)) {
    throw invalidArgument("A lens's far plane", 'finite, or Infinity in perspective', far);
  }
  if (perspective && far === 0) {
    throw invalidArgument("A perspective lens's far plane", 'away from the eye', far);
  }
  if (near === far) throw invalidArgument("A lens's far plane", 'apart from its near plane', far);
}

function checkExtent(name: string, extent: number): void {
  if (extent === 0 || !Number.isFinite(extent)) {
    throw invalidArgument(`A lens's ${name}`, 'a finite number other than 0', extent);
  }
}

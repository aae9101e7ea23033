import type { Bounds } from '../geometry/mesh-data.js';
import { token } from '../wiring/token.js';
import type { Entity } from './entity.js';
import type { PolylineStyle } from './stroke.js';
import type { Point3D } from './transform.js';

/** Widths and dashes are in the target's pixels, however far away the line is. */
export interface Line3DOptions extends PolylineStyle {
  /** True unless set: meshes in front hide it. */
  readonly depthTest?: boolean;
  /** A bit mask, as a mesh instance has: 1 unless set. */
  readonly layers?: number;
  /** The entity whose space the points are in: the world's, unless set. */
  readonly space?: Entity;
}

type HelperOptions = Omit<Line3DOptions, 'closed' | 'space'>;

/**
 * Draws lines in the scene, for each camera. Call it in every update: what one update draws stays
 * until the next.
 *
 * @example
 * lines.line(gun.position, target.position, { color: 0xff4040, width: 2, dash: [8, 4] });
 */
export interface Lines3D {
  line(from: Point3D, to: Point3D, options?: Omit<Line3DOptions, 'closed'>): void;
  /** @param points x, y, z, x, y, z… */
  polyline(points: ArrayLike<number>, options?: Line3DOptions): void;
  box(bounds: Bounds, options?: Omit<Line3DOptions, 'closed'>): void;
  /** Three circles, one about each axis. */
  sphere(center: Point3D, radius: number, options?: Omit<Line3DOptions, 'closed'>): void;
  /** What the entity's `Camera` sees, as far as `far` if that is nearer than its own. */
  frustum(camera: Entity, options?: HelperOptions & { readonly far?: number }): void;
  /** The entity's X in red, Y in green and Z in blue, each `size` metres long: 1 unless set. */
  axes(entity: Entity, options?: Omit<HelperOptions, 'color'> & { readonly size?: number }): void;
  /** The bones of every `Skin` on the entity or below it. They show through unless `depthTest` is set. */
  skeleton(entity: Entity, options?: HelperOptions): void;
}

export const Lines3D = token<Lines3D>('Lines3D');

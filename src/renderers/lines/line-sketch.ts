import { invalidArgument } from '../../errors/mortise-error.js';
import type { Entity } from '../../interfaces/entity.js';
import { exactWorldMatrix } from '../../scene/world-pose.js';
import type { Figure } from './line-list.js';
import type { LineStore } from './line-store.js';

const WORLD: readonly number[] = [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0];

/** Adds a figure point by point: read its style, `begin`, set `point` and `add` it, and `end`. */
export class LineSketch {
  readonly point = new Float64Array(3);
  /** The three axes and the origin of the space that the points are in. */
  readonly space = new Float64Array(12);

  constructor(private readonly store: LineStore) {}

  get figure(): Figure {
    return this.store.current.next;
  }

  begin(space: Entity | undefined, closed: boolean): void {
    this.figure.closed = closed;
    this.store.current.beginFigure();
    if (space) exactWorldMatrix(space, this.space);
    else this.space.set(WORLD);
  }

  add(): void {
    const { point, space } = this;
    const { points } = this.store.current;
    if (!Number.isFinite(point[0] + point[1] + point[2])) {
      throw invalidArgument('A point of a line', 'three finite numbers', point.join(', '));
    }
    const at = points.add();
    for (let axis = 0; axis < 3; axis++) {
      points.values[at + axis] =
        space[axis] * point[0] +
        space[3 + axis] * point[1] +
        space[6 + axis] * point[2] +
        space[9 + axis];
    }
  }

  /** Ends a run of points. The next point starts another. */
  lift(): void {
    this.store.current.endRun();
  }

  end(): void {
    this.store.current.endFigure();
  }

  /** The twelve edges between eight corners, whose numbers have a bit for each axis. */
  addEdges(corners: Float64Array): void {
    for (let corner = 0; corner < 8; corner++) {
      for (let bit = 1; bit < 8; bit *= 2) {
        if (corner & bit) continue;
        this.#addCorner(corners, corner);
        this.#addCorner(corners, corner | bit);
        this.lift();
      }
    }
  }

  #addCorner(corners: Float64Array, corner: number): void {
    for (let axis = 0; axis < 3; axis++) this.point[axis] = corners[corner * 3 + axis];
    this.add();
  }
}

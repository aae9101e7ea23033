import { invalidArgument } from '../errors/mortise-error.js';
import type { Rotation, Vector3, Xyz, Xyzw } from '../interfaces/transform.js';
import { POSE_SIZE } from '../math/transform.js';

/** Where a view's numbers are. */
export interface PoseSource {
  readonly poses: Float64Array;
  /** The same array, for writing to a slot. */
  edit(slot: number): Float64Array;
}

/**
 * The accessors here are as short as they can be and call nothing with a fraction, because V8
 * boxes any number that crosses a call it has not inlined. So they do not check for staleness
 * either: a stale view is given a source that throws.
 */
export abstract class PoseView {
  protected readonly at: number;

  constructor(
    protected source: PoseSource,
    protected readonly slot: number,
    field: number,
  ) {
    this.at = slot * POSE_SIZE + field;
  }

  expire(stale: StaleSource): void {
    this.source = stale;
  }
}

export class StaleSource implements PoseSource {
  constructor(private readonly entity: { failStale(): never }) {}

  get poses(): never {
    return this.entity.failStale();
  }

  edit(): never {
    return this.entity.failStale();
  }
}

export class Vector3View extends PoseView implements Vector3 {
  get x(): number {
    return this.source.poses[this.at];
  }
  set x(value: number) {
    this.source.edit(this.slot)[this.at] = value;
  }

  get y(): number {
    return this.source.poses[this.at + 1];
  }
  set y(value: number) {
    this.source.edit(this.slot)[this.at + 1] = value;
  }

  get z(): number {
    return this.source.poses[this.at + 2];
  }
  set z(value: number) {
    this.source.edit(this.slot)[this.at + 2] = value;
  }

  set(x: number, y: number, z?: number): this {
    const { at } = this;
    const poses = this.source.edit(this.slot);
    poses[at] = x;
    poses[at + 1] = y;
    if (z !== undefined) poses[at + 2] = z;
    return this;
  }

  copy({ x, y, z }: Partial<Xyz>): this {
    if (x === undefined || y === undefined) throw nothingToCopy();
    return this.set(x, y, z);
  }

  toJSON(): Xyz {
    return { x: this.x, y: this.y, z: this.z };
  }
}

export class RotationView extends PoseView implements Rotation {
  get x(): number {
    return this.source.poses[this.at];
  }
  get y(): number {
    return this.source.poses[this.at + 1];
  }
  get z(): number {
    return this.source.poses[this.at + 2];
  }
  get w(): number {
    return this.source.poses[this.at + 3];
  }

  set(x: number, y: number, z: number, w: number): this {
    const { at } = this;
    const poses = this.source.edit(this.slot);
    poses[at] = x;
    poses[at + 1] = y;
    poses[at + 2] = z;
    poses[at + 3] = w;
    return this;
  }

  copy({ x, y, z, w }: Omit<Xyzw, 'w'> & Partial<Xyzw>): this {
    if (w === undefined) throw nothingToCopy();
    return this.set(x, y, z, w);
  }

  setAxisAngle({ x, y, z }: Xyz, radians: number): this {
    const length = Math.sqrt(x * x + y * y + z * z);
    if (!(length > 0)) throw invalidArgument("The length of a rotation's axis", 'above 0', length);
    const factor = Math.sin(radians / 2) / length;
    return this.set(x * factor, y * factor, z * factor, Math.cos(radians / 2));
  }

  toJSON(): Xyzw {
    return { x: this.x, y: this.y, z: this.z, w: this.w };
  }
}

function nothingToCopy(): Error {
  return invalidArgument('What is copied', 'a view or its toJSON()', 'a spread or other object');
}

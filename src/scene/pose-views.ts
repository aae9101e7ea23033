import { invalidArgument } from '../errors/mortise-error.js';
import type { Rotation, Vector3, Xyz, Xyzw } from '../interfaces/transform.js';
import { POSE_SIZE, ROTATION } from '../math/transform.js';
import type { TransformStore } from './transform-store.js';

/** An entity, as its views need it. */
export interface SlotOwner {
  /** Throws once the entity is gone. */
  readonly slot: number;
}

abstract class PoseView {
  constructor(
    protected readonly store: TransformStore,
    private readonly owner: SlotOwner,
    private readonly field: number,
  ) {}

  protected read(component: number): number {
    return this.store.poses[this.owner.slot * POSE_SIZE + this.field + component];
  }

  /** Notes a change, and returns the offset to write it at. */
  protected edit(): number {
    const { slot } = this.owner;
    this.store.moved(slot);
    return slot * POSE_SIZE + this.field;
  }
}

export class Vector3View extends PoseView implements Vector3 {
  get x(): number {
    return this.read(0);
  }
  set x(value: number) {
    this.store.poses[this.edit()] = value;
  }

  get y(): number {
    return this.read(1);
  }
  set y(value: number) {
    this.store.poses[this.edit() + 1] = value;
  }

  get z(): number {
    return this.read(2);
  }
  set z(value: number) {
    this.store.poses[this.edit() + 2] = value;
  }

  set(x: number, y: number, z?: number): this {
    const at = this.edit();
    const { poses } = this.store;
    poses[at] = x;
    poses[at + 1] = y;
    if (z !== undefined) poses[at + 2] = z;
    return this;
  }

  copy({ x, y, z }: Xyz): this {
    return this.set(x, y, z);
  }

  toJSON(): Xyz {
    return { x: this.x, y: this.y, z: this.z };
  }
}

export class RotationView extends PoseView implements Rotation {
  constructor(store: TransformStore, owner: SlotOwner) {
    super(store, owner, ROTATION);
  }

  get x(): number {
    return this.read(0);
  }
  get y(): number {
    return this.read(1);
  }
  get z(): number {
    return this.read(2);
  }
  get w(): number {
    return this.read(3);
  }

  set(x: number, y: number, z: number, w: number): this {
    const at = this.edit();
    const { poses } = this.store;
    poses[at] = x;
    poses[at + 1] = y;
    poses[at + 2] = z;
    poses[at + 3] = w;
    return this;
  }

  copy({ x, y, z, w }: Xyzw): this {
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

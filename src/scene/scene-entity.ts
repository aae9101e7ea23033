import { invalidArgument, MortiseError, unknownName } from '../errors/mortise-error.js';
import type { ComponentType, Entity } from '../interfaces/entity.js';
import { MATRIX_SIZE, POSITION, ROTATION, SCALE } from '../math/transform.js';
import { className } from './guard.js';
import { RotationView, Vector3View, StaleSource } from './pose-views.js';
import type { Attachment } from './script-runner.js';
import { NONE, type TransformStore } from './transform-store.js';

const NO_ATTACHMENTS: readonly Attachment[] = [];

/** What an entity needs of its world. */
export interface EntityOwner {
  readonly transforms: TransformStore;
  at(slot: number): SceneEntity;
  attached(entity: SceneEntity, attachment: Attachment): void;
  detached(entity: SceneEntity, attachment: Attachment): void;
  destroy(entity: SceneEntity): void;
}

/** A handle to a slot. Slots are reused and handles are not, so a stale one can tell. */
export class SceneEntity implements Entity {
  alive = true;
  /** Replaced rather than changed: that keeps it small, and safe to loop over. */
  attachments: readonly Attachment[] = NO_ATTACHMENTS;
  #position: Vector3View | undefined;
  #rotation: RotationView | undefined;
  #scale: Vector3View | undefined;

  constructor(
    private readonly world: EntityOwner,
    private ownSlot: number,
    readonly id: number,
    public name: string,
  ) {
    this.#position = new Vector3View(world.transforms, ownSlot, POSITION);
    this.#rotation = new RotationView(world.transforms, ownSlot, ROTATION);
    this.#scale = new Vector3View(world.transforms, ownSlot, SCALE);
  }

  get label(): string {
    return `${this.name}#${this.id}`;
  }

  get #transforms(): TransformStore {
    return this.world.transforms;
  }

  get slot(): number {
    if (this.ownSlot === NONE) this.failStale();
    return this.ownSlot;
  }

  get position(): Vector3View {
    return this.#position ?? this.failStale();
  }

  get rotation(): RotationView {
    return this.#rotation ?? this.failStale();
  }

  get scale(): Vector3View {
    return this.#scale ?? this.failStale();
  }

  get angle(): number {
    const { z, w } = this.rotation;
    return Math.atan2(2 * z * w, w * w - z * z);
  }

  set angle(radians: number) {
    this.rotation.set(0, 0, Math.sin(radians / 2), Math.cos(radians / 2));
  }

  getWorldMatrix(out: Float32Array): Float32Array {
    const transforms = this.#transforms;
    const from = transforms.worldMatrix(this.slot);
    for (let index = 0; index < MATRIX_SIZE; index++) {
      out[index] = transforms.matrices[from + index];
    }
    return out;
  }

  get parent(): Entity | undefined {
    const slot = this.#transforms.parents[this.slot];
    return slot === NONE ? undefined : this.world.at(slot);
  }

  set parent(parent: Entity | undefined) {
    this.#transforms.setParent(this.slot, parent ? this.#slotOfParent(parent) : NONE);
  }

  get children(): SceneEntity[] {
    const all = this.#transforms.childrenOf(this.slot).map((slot) => this.world.at(slot));
    return all.filter(({ alive }) => alive);
  }

  get components(): object[] {
    return this.attachments.map(({ component }) => component);
  }

  add<T extends object>(component: T): T {
    this.#checkPresent();
    if (typeof component !== 'object' || (component as unknown) === null) {
      throw invalidArgument(`A component of ${this.label}`, 'an object', typeof component);
    }
    for (const { component: other } of this.attachments) {
      const sameClass = other.constructor === component.constructor && other.constructor !== Object;
      if (sameClass || other === component) {
        const problem = `Entity ${this.label} already has a ${className(component)}.`;
        throw new MortiseError('duplicate-name', `${problem} Put the second on a child entity.`);
      }
    }
    const attachment: Attachment = { component, entity: this, state: 'active' };
    this.attachments = this.attachments.toSpliced(this.attachments.length, 0, attachment);
    this.world.attached(this, attachment);
    return component;
  }

  get<T extends object>(type: ComponentType<T>): T {
    const component = this.find(type);
    if (component) return component;
    const known = this.components.map(className);
    throw unknownName(`component of ${this.label} of class`, type.name, known);
  }

  find<T extends object>(type: ComponentType<T>): T | undefined {
    const index = this.#indexOf(type);
    return index < 0 ? undefined : (this.attachments[index].component as T);
  }

  remove(type: ComponentType): void {
    const index = this.#indexOf(type);
    if (index < 0) return;
    const attachment = this.attachments[index];
    this.attachments = this.attachments.toSpliced(index, 1);
    this.world.detached(this, attachment);
  }

  destroy(): void {
    if (this.alive) this.world.destroy(this);
  }

  /** From here on the slot belongs to someone else. */
  expire(): void {
    this.ownSlot = NONE;
    this.attachments = NO_ATTACHMENTS;
    const source = new StaleSource(this);
    this.position.expire(source);
    this.rotation.expire(source);
    this.scale.expire(source);
    this.#position = this.#rotation = this.#scale = undefined;
  }

  #indexOf(type: ComponentType): number {
    this.#checkPresent();
    checkType(type);
    const { attachments } = this;
    for (let index = 0; index < attachments.length; index++) {
      if (attachments[index].component instanceof type) return index;
    }
    return -1;
  }

  #slotOfParent(parent: Entity): number {
    const what = `The parent of ${this.label}`;
    if (!(parent instanceof SceneEntity) || parent.world !== this.world) {
      throw invalidArgument(what, 'an entity of the same scene', parent.name);
    }
    if (!parent.alive) parent.failStale();
    if (this.#transforms.isWithin(parent.slot, this.slot)) {
      throw invalidArgument(what, 'outside its own subtree', parent.label);
    }
    return parent.slot;
  }

  #checkPresent(): void {
    if (this.ownSlot === NONE) this.failStale();
  }

  failStale(): never {
    const advice = 'Check entity.alive before using a handle that you kept.';
    throw new MortiseError('stale-entity', `Entity ${this.label} has been destroyed. ${advice}`);
  }
}

export function checkType(type: ComponentType): ComponentType {
  if (typeof type === 'function') return type;
  throw invalidArgument('A type of component', 'a class', type);
}

import { MortiseError } from '../../errors/mortise-error.js';
import type { Entity } from '../../interfaces/entity.js';
import type { FieldGroup, FieldValue } from '../../interfaces/inspector.js';
import { className } from '../../scene/guard.js';
import { anglesOf, setAngles } from './euler-angles.js';
import { fieldsOf, partsOf, type Field, type Slot } from './object-fields.js';
import { textOf, valueFrom } from './value-text.js';

type Visit = (key: string, name: string, slot: Slot) => void;

/** Shows an entity's values as text, and takes edits back. */
export class EntityFields {
  /** A key names the very object, so that a late edit cannot land on another. */
  readonly #ids = new WeakMap<object, number>();
  #nextId = 0;

  read(entity: Entity | undefined, visit?: Visit): FieldGroup[] {
    if (!entity) return [];
    const group = (owner: object, title: string, fields: readonly Field[]): FieldGroup => ({
      title,
      fields: fields.map(({ name, slots }) => ({
        name,
        values: slots.map((slot, part) => {
          const key = `${this.#idOf(owner)}/${name}/${part}`;
          visit?.(key, name, slot);
          return { key, type: typeOf(slot), text: textOf(name, slot.value) };
        }),
      })),
    });
    return [
      group(entity, 'Entity', transformOf(entity)),
      ...entity.components.map((one) => group(one, className(one), fieldsOf(one))),
    ];
  }

  edit(entity: Entity | undefined, wanted: string, text: string): void {
    const found: [string, Slot][] = [];
    this.read(entity, (key, name, slot) => {
      if (key === wanted && typeOf(slot) !== 'read-only') found.push([name, slot]);
    });
    if (found.length === 0) {
      throw new MortiseError('unknown-name', 'That value has gone, or cannot be changed.');
    }
    const [name, { value, set }] = found[0];
    set?.(valueFrom(name, text, value));
  }

  #idOf(owner: object): number {
    const id = this.#ids.get(owner) ?? this.#nextId++;
    this.#ids.set(owner, id);
    return id;
  }
}

function typeOf({ value, set }: Slot): FieldValue['type'] {
  const type = typeof value;
  return set && (type === 'number' || type === 'string' || type === 'boolean') ? type : 'read-only';
}

function transformOf(entity: Entity): Field[] {
  const angles = anglesOf(entity.rotation);
  const rotation = angles.map((value, axis): Slot => ({
    value,
    set: (angle) => setAngles(entity.rotation, angles.with(axis, angle as number)),
  }));
  return [
    {
      name: 'name',
      slots: [{ value: entity.name, set: (name) => (entity.name = name as string) }],
    },
    { name: 'position', slots: partsOf(entity.position) ?? [] },
    { name: 'rotation', slots: rotation },
    { name: 'scale', slots: partsOf(entity.scale) ?? [] },
  ];
}

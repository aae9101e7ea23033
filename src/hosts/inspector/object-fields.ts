import { messageOf } from '../../errors/mortise-error.js';

/** A value, and the way to change it if there is one. */
export interface Slot {
  readonly value: unknown;
  readonly set?: (value: unknown) => void;
}

export interface Field {
  readonly name: string;
  readonly slots: readonly Slot[];
}

const MOST_FIELDS = 64;
const AXES = ['x', 'y', 'z', 'w'];

/** An object's own properties and settable accessors, and those of the plain objects in it. */
export function fieldsOf(owner: object, prefix = ''): Field[] {
  return [...propertiesOf(owner)].slice(0, MOST_FIELDS).flatMap(([key, descriptor]) => {
    const name = prefix + key;
    try {
      const slot = slotOf(owner, key, descriptor.writable ?? 'set' in descriptor);
      const { value } = slot;
      if (typeof value === 'function') return [];
      if (typeof value !== 'object' || !value) return { name, slots: [slot] };
      const parts = partsOf(value, 'set' in descriptor ? slot.set : undefined);
      if (parts) return { name, slots: parts };
      return !prefix && isPlain(value) && !('label' in value)
        ? fieldsOf(value, `${name}.`)
        : { name, slots: [{ value }] };
    } catch (error) {
      return { name, slots: [{ value: messageOf(error) }] };
    }
  });
}

/** The numbers of a short list or a vector. One that came from an accessor goes back through it. */
export function partsOf(value: object, assign?: Slot['set']): Slot[] | undefined {
  const list = Array.isArray(value) || ArrayBuffer.isView(value) ? (value as number[]) : undefined;
  if (list && !(list.length <= AXES.length)) return undefined;
  const keys = list ? Object.keys(list) : AXES.filter((axis) => axis in value);
  const isVector =
    keys.length > 1 && keys.every((key) => typeof Reflect.get(value, key) === 'number');
  if (!isVector || (isPlain(value) && Object.keys(value).length > keys.length)) return undefined;
  return keys.map((key) => {
    const slot = slotOf(value, key, !Object.isFrozen(value));
    if (!assign || !(list ?? isPlain(value))) return slot;
    const set = (part: unknown): void =>
      assign(Object.assign(list?.slice() ?? { ...value }, { [key]: part }));
    return { value: slot.value, set };
  });
}

function slotOf(owner: object, key: string, writable: boolean): Slot {
  const record = owner as Record<string, unknown>;
  return { value: record[key], set: writable ? (value) => (record[key] = value) : undefined };
}

function isPlain(value: object): boolean {
  return [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null);
}

/** A getter with no setter is left alone: it may be costly, or do something. */
function propertiesOf(owner: object): Map<string, PropertyDescriptor> {
  const found = new Map<string, PropertyDescriptor>();
  let level: object | null = owner;
  for (; level && level !== Object.prototype; level = Reflect.getPrototypeOf(level)) {
    for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      const isData = level === owner && descriptor.enumerable && 'value' in descriptor;
      const isSettable = descriptor.get !== undefined && descriptor.set !== undefined;
      if ((isData || isSettable) && !found.has(key)) found.set(key, descriptor);
    }
  }
  return found;
}

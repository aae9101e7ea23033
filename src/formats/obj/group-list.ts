import type { ModelBudget } from '../model/model-budget.js';
import { Numbering } from './numbering.js';
import type { ObjGroup, ObjPart, Topology } from './obj-file.js';

/** Follows `o`, `g` and `usemtl`. A name that comes again adds to what it had. */
export class GroupList {
  /** Only those with something to draw, and the objects that hold them. */
  readonly groups: ObjGroup[] = [];
  readonly #numbers = new Numbering<string>();
  #object = '';
  #group = '';
  #material = '';
  #part: ObjPart | undefined;

  constructor(private readonly budget: ModelBudget) {}

  beginObject(name: string): void {
    this.#object = name;
    this.beginGroup('');
  }

  beginGroup(name: string): void {
    this.#group = name;
    this.#part = undefined;
  }

  useMaterial(name: string): void {
    this.#material = name;
    this.#part = undefined;
  }

  /** Where the next element goes. */
  partFor(topology: Topology): ObjPart {
    if (this.#part?.topology === topology) return this.#part;
    const { parts } = this.groups[this.#currentGroup()];
    const key = `${topology} ${this.#material}`;
    if (!parts.has(key)) this.budget.objects(1, 'parts');
    this.#part = parts.get(key) ?? {
      material: this.#material,
      topology,
      elements: [],
      corners: [],
    };
    parts.set(key, this.#part);
    return this.#part;
  }

  #currentGroup(): number {
    // Many exporters give an object one group, of the same name.
    if (!this.#group || this.#group === this.#object) return this.#open(this.#object);
    return this.#open(this.#group, this.#object ? this.#open(this.#object) : undefined);
  }

  #open(name: string, parent?: number): number {
    const index = this.#numbers.of(`${parent} ${name}`);
    this.groups[index] ??= { name, parent, parts: new Map() };
    return index;
  }
}

import type { ModelBudget } from '../model/model-budget.js';
import { invalidX } from './invalid-x.js';
import { openTokens } from './open-tokens.js';
import { parseObjects, type ParsedObjects } from './parse-objects.js';
import type { Tokens } from './tokens.js';
import { labelOf, typesWithin, type XObject, type XReference, type XType } from './x-object.js';

/** The objects of a file: it follows their references, and says where they are at fault. */
export class XFile {
  readonly warnings: string[] = [];
  readonly roots: readonly XObject[];
  readonly all: readonly XObject[];
  readonly #tokens: Tokens;
  readonly #parsed: ParsedObjects;
  readonly #byTypeAndName = new Map<string, XObject>();

  constructor(
    bytes: Uint8Array,
    readonly budget: ModelBudget,
  ) {
    this.#tokens = openTokens(bytes, budget);
    this.#parsed = parseObjects(this.#tokens, budget, this.warnings);
    this.roots = this.#parsed.roots;
    this.all = this.#parsed.all;
    for (const object of this.all.toReversed()) {
      if (object.name) this.#byTypeAndName.set(`${object.type} ${object.name}`, object);
    }
    if (!this.all.some(({ type }) => type === 'Frame' || type === 'Mesh')) {
      throw invalidX(this.#tokens.describe(this.#tokens.at), 'the file ends with no frame or mesh');
    }
  }

  /** The first such object. A mesh, its frame and its material often share one name. */
  named(type: XType, name: string): XObject | undefined {
    return this.#byTypeAndName.get(`${type} ${name}`);
  }

  /** The object that a child of `parent` is or refers to, if there is one. */
  resolve(parent: XObject, child: XObject | XReference): XObject | undefined {
    if (child.type !== 'reference') return child;
    const types = typesWithin(parent.type);
    const identified = this.#parsed.byGuid.get(child.guid);
    if (identified && types.includes(identified.type)) return identified;
    return types.map((type) => this.named(type, child.name)).find(Boolean);
  }

  /** The objects of one type that `parent` holds or refers to. */
  within(parent: XObject, type: XType): XObject[] {
    return parent.children.flatMap((child) => {
      const object = this.resolve(parent, child);
      if (!object && !this.#parsed.skippedNames.has(child.name)) {
        const problem = `${labelOf(parent)} refers to "${child.name}", which is missing`;
        throw invalidX(this.#tokens.describe(child.at), problem);
      }
      return object?.type === type ? [object] : [];
    });
  }

  /** The same, where only one makes sense. */
  oneWithin(parent: XObject, type: XType): XObject | undefined {
    const found = this.within(parent, type);
    if (found.length > 1) this.warn(parent, `has more than one ${type}. The first is used.`);
    return found.at(0);
  }

  warn(object: XObject, problem: string): void {
    this.warnings.push(`${labelOf(object)} ${problem}`);
  }

  /** @param index Which of its numbers is at fault. Past the last, it is the closing brace. */
  fault(object: XObject, problem: string, index?: number): Error {
    const at = index === undefined ? object.at : this.#findNumber(object, index);
    return invalidX(this.#tokens.describe(at), `${labelOf(object)} ${problem}`);
  }

  /** Reads the object again, which spares a sound file from keeping a position for every number. */
  #findNumber(object: XObject, index: number): number {
    const tokens = this.#tokens;
    tokens.seek(object.at);
    for (let depth = 0, seen = 0; ;) {
      const kind = tokens.next();
      if (kind === '{') depth++;
      if (kind === '}' && --depth === 0) return tokens.at;
      if (kind === 'number' && depth === 1 && seen++ === index) return tokens.at;
    }
  }
}

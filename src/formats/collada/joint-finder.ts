import { childrenOf, type XmlElement } from '../xml/xml-element.js';
import type { ColladaFile } from './collada-file.js';
import { countLeading, remember } from './collections.js';
import type { Placement } from './place-nodes.js';

/** Finds the nodes that a skin names. Two characters may well use the same names. */
export class JointFinder {
  readonly #file: ColladaFile;
  readonly #named = new Map<string, Placement[]>();

  constructor(file: ColladaFile, placements: readonly Placement[]) {
    this.#file = file;
    for (const placement of placements) {
      for (const attribute of ['sid', 'id', 'name']) {
        const value = placement.element.attributes.get(attribute);
        if (value) remember(this.#named, `${attribute} ${value}`, () => []).push(placement);
      }
    }
  }

  /** Looks under the instance's `<skeleton>` roots, and then ever further from its node. */
  find(
    names: readonly string[],
    byId: boolean,
    instance: XmlElement,
    holder: Placement,
  ): (Placement | undefined)[] {
    const roots = childrenOf(instance, 'skeleton').flatMap(
      ({ text }) => this.#nearest(`id ${text.trim().replace(/^#/, '')}`, holder) ?? [],
    );
    const attributes = byId ? ['id', 'sid', 'name'] : ['sid', 'id', 'name'];
    return names.map((name) => {
      const keys = attributes.map((attribute) => `${attribute} ${name}`);
      return (
        first(keys, (key) => first(roots, (root) => this.#within(key, root))) ??
        first(keys, (key) => this.#nearest(key, roots.at(0) ?? holder))
      );
    });
  }

  #within(key: string, { index, end }: Placement): Placement | undefined {
    this.#file.spend(0.25);
    const all = this.#named.get(key) ?? [];
    const found = all.at(countLeading(all, (placement) => placement.index < index));
    return found && found.index < end ? found : undefined;
  }

  #nearest(key: string, from: Placement): Placement | undefined {
    const all = this.#named.get(key) ?? [];
    for (let at: Placement | undefined = from; at && all.length > 1; at = at.parent) {
      const found = this.#within(key, at);
      if (found) return found;
    }
    return all.at(0);
  }
}

function first<Item>(
  items: readonly Item[],
  find: (item: Item) => Placement | undefined,
): Placement | undefined {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}

import { MortiseError } from '../../errors/mortise-error.js';
import type { ModelBudget } from '../model/model-budget.js';
import { readXml, type XmlDocument } from '../xml/read-xml.js';
import { walk, type XmlElement } from '../xml/xml-element.js';
import { countLeading, remember } from './collections.js';

/** A file may take some work for each object that the limits allow, and more for its own size. */
const STEPS_PER_OBJECT = 0.5;
const STEPS_PER_BYTE = 16;

/** The document, with its elements by id, and the warnings so far. */
export class ColladaFile {
  readonly root: XmlElement;
  readonly fault: XmlDocument['fault'];
  readonly warnings = new Set<string>();
  readonly #byId = new Map<string, XmlElement[]>();
  readonly #read = new Map<unknown, Map<XmlElement, unknown>>();
  #stepsLeft: number;

  constructor(
    bytes: Uint8Array,
    readonly budget: ModelBudget,
  ) {
    ({ root: this.root, fault: this.fault } = readXml(bytes, 'COLLADA', budget.limits));
    if (this.root.name !== 'COLLADA') throw this.fault(this.root, 'should be <COLLADA>');
    this.#stepsLeft = STEPS_PER_OBJECT * budget.limits.objects + STEPS_PER_BYTE * bytes.length;
    for (const element of walk(this.root)) {
      const id = element.attributes.get('id');
      if (id === undefined) continue;
      const namesakes = remember(this.#byId, `${element.name}#${id}`, () => []);
      // Some exporters write an empty element before the real one.
      if (namesakes[0]?.children.length === 0 && element.children.length > 0) namesakes.length = 0;
      namesakes.push(element);
    }
  }

  /** Exporters do repeat ids. The one meant is of the right kind, and the last before `from`. */
  find(from: XmlElement, url: string, ...kinds: string[]): XmlElement | undefined {
    const id = url.trim().replace(/^#/, '');
    for (const kind of kinds) {
      const found = this.#byId.get(`${kind}#${id}`) ?? this.#byId.get(`${kind}#${unescaped(id)}`);
      if (!found) continue;
      return found[Math.max(countLeading(found, ({ offset }) => offset < from.offset) - 1, 0)];
    }
    return undefined;
  }

  /** What an attribute refers to, which must be there. */
  follow(from: XmlElement, attribute: string, ...kinds: string[]): XmlElement {
    const url = from.attributes.get(attribute) ?? '';
    const found = this.find(from, url, ...kinds);
    if (!found) throw this.fault(from, `refers to "${url}", but no <${kinds[0]}> has that id`);
    return found;
  }

  /** The same, where the model can do without it. */
  followOrWarn(from: XmlElement, attribute: string, kind: string): XmlElement | undefined {
    const url = from.attributes.get(attribute) ?? '';
    const found = this.find(from, url, kind);
    if (!found) this.warnings.add(`The ${kind} "${url}" is not in this file, and is left out.`);
    return found;
  }

  /** What an `<instance_…>` places. Only what is in another file may be missing. */
  instanced(instance: XmlElement, kind: string): XmlElement | undefined {
    const isElsewhere = (instance.attributes.get('url') ?? '').indexOf('#') > 0;
    return isElsewhere
      ? this.followOrWarn(instance, 'url', kind)
      : this.follow(instance, 'url', kind);
  }

  /** Reads an element once, however often it is referred to. */
  once<Value>(read: (file: ColladaFile, element: XmlElement) => Value, element: XmlElement): Value {
    const known = remember(this.#read, read, () => new Map<XmlElement, unknown>());
    return remember(known, element, () => read(this, element)) as Value;
  }

  warn(element: XmlElement, problem: string): void {
    const name = nameOf(element);
    this.warnings.add(
      `${name ? `The ${element.name} "${name}"` : `A <${element.name}>`} ${problem}`,
    );
  }

  /** Counts work that references can multiply, so that a small file cannot take hours. */
  spend(steps: number): void {
    this.#stepsLeft -= steps;
    if (this.#stepsLeft >= 0) return;
    throw new MortiseError(
      'limit-exceeded',
      'This COLLADA file expands to far more nodes, vertices or keys than it holds. Export it as glTF, or raise limits.objects.',
    );
  }
}

export function nameOf({ attributes }: XmlElement): string {
  return attributes.get('name') ?? attributes.get('id') ?? attributes.get('sid') ?? '';
}

function unescaped(id: string): string {
  try {
    return decodeURIComponent(id);
  } catch {
    return id;
  }
}

export interface XmlElement {
  /** Without any namespace prefix. */
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: readonly XmlElement[];
  /** All of its own text, joined, with white space kept. */
  readonly text: string;
  /** Where its `<` is in the document's text. */
  readonly offset: number;
}

/** The first element down a path of names. */
export function childOf(parent: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  return path.reduce((at, name) => at?.children.find((child) => child.name === name), parent);
}

export function childrenOf(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent?.children.filter((child) => child.name === name) ?? [];
}

/** The element and all within it, in the file's order, at any depth. */
export function* walk(root: XmlElement): Generator<XmlElement> {
  const waiting = [root];
  for (let element = waiting.pop(); element; element = waiting.pop()) {
    yield element;
    for (let at = element.children.length - 1; at >= 0; at--) waiting.push(element.children[at]);
  }
}

export function descendantOf(root: XmlElement | undefined, name: string): XmlElement | undefined {
  for (const element of root ? walk(root) : []) if (element.name === name) return element;
  return undefined;
}

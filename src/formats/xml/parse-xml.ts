import { checkLimit, type Limits } from '../../errors/file-limits.js';
import { expandReferences } from './expand-references.js';
import type { XmlElement } from './xml-element.js';

type Fault = (offset: number, problem: string) => Error;

interface OpenElement {
  readonly tag: string;
  readonly element: XmlElement & { children: XmlElement[]; text: string };
}

/** About what an empty element takes in memory, where its text takes 4. */
const ELEMENT_BYTES = 300;

/** Gives the root. It reads no DTD. */
export function parseXml(text: string, fault: Fault, limits: Limits): XmlElement {
  const startTag = /<([^\s<>/="'!?&]+)/y;
  const attribute = /\s*([^\s<>/="']+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
  const tagEnd = /\s*(\/?)>/y;
  const endTag = /<\/([^\s<>]+)\s*>/y;
  const open: OpenElement[] = [];
  let at = 0;
  let count = 0;

  function take(pattern: RegExp): (string | undefined)[] | undefined {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match ?? undefined;
  }

  function takeBetween(start: string, end: string): string | undefined {
    if (!text.startsWith(start, at)) return undefined;
    const [from, to] = [at + start.length, text.indexOf(end, at + start.length)];
    if (to < 0) throw fault(at, `${start} has no ${end}`);
    at = to + end.length;
    return text.slice(from, to);
  }

  /** Stops at a DOCTYPE's `[`, so that the declarations within are skipped one by one. */
  function skipDeclaration(): boolean {
    if (!take(/<![A-Z]/y)) return false;
    while (take(/[^"'[>]+|"[^"]*"|'[^']*'/y));
    if (!take(/[[>]/y)) throw fault(at, 'a declaration does not end');
    return true;
  }

  function openElement(): OpenElement['element'] | undefined {
    const offset = at;
    const tag = take(startTag)?.[1];
    if (!tag) throw fault(at, 'a tag is damaged');
    checkLimit(limits, 'nesting', open.length + 1, 'The depth of its XML');
    checkLimit(limits, 'bytes', ++count * ELEMENT_BYTES, 'The size of its XML in memory');
    const attributes = new Map<string, string>();
    for (let match = take(attribute); match; match = take(attribute)) {
      const [, name = '', doubleQuoted, singleQuoted = ''] = match;
      if (attributes.has(name)) throw fault(offset, `<${tag}> has "${name}" twice`);
      attributes.set(name, expandReferences(doubleQuoted ?? singleQuoted));
    }
    const end = take(tagEnd);
    if (!end) throw fault(at, `the tag <${tag}> is damaged`);
    const name = tag.slice(tag.indexOf(':') + 1);
    const element = { name, attributes, children: [], text: '', offset };
    open.at(-1)?.element.children.push(element);
    if (end[1]) return element;
    open.push({ tag, element });
    return undefined;
  }

  function closeElement({ tag, element }: OpenElement): XmlElement {
    const offset = at;
    if (take(endTag)?.[1] !== tag) throw fault(offset, `</${tag}> was expected`);
    open.pop();
    return element;
  }

  let root: XmlElement | undefined;
  for (;;) {
    const parent = open.at(-1);
    if (parent) parent.element.text += expandReferences(take(/[^<]*/y)?.[0] ?? '');
    // Some exporters pad the file with zeros. `]>` ends a DOCTYPE.
    else while (take(/[\s\0]+|\]\s*>/y));
    if (at === text.length) {
      if (parent) throw fault(at, `the file ends inside <${parent.tag}>`);
      if (!root) throw fault(at, 'the file has no elements');
      return root;
    }
    if ((takeBetween('<!--', '-->') ?? takeBetween('<?', '?>')) !== undefined) continue;
    if (!parent) {
      if (root || text[at] !== '<') throw fault(at, 'there is text outside the root element');
      if (!skipDeclaration()) root = openElement();
    } else if (text[at + 1] === '/') root = closeElement(parent);
    else {
      const data = takeBetween('<![CDATA[', ']]>');
      if (data === undefined) openElement();
      else parent.element.text += data;
    }
  }
}

import type { MortiseError } from '../../errors/mortise-error.js';
import type { XmlDocument } from '../xml/read-xml.js';
import { childOf, childrenOf, type XmlElement } from '../xml/xml-element.js';
import { TiledElement, type ListName, type WrittenImage } from './tiled-element.js';
import type { TiledPoint } from './tiled-map.js';

const TAGS: Record<ListName, readonly string[]> = {
  tilesets: ['tileset'],
  layers: ['layer', 'objectgroup', 'imagelayer', 'group'],
  tiles: ['tile'],
  objects: ['object'],
  animation: ['frame'],
  chunks: ['chunk'],
};

/** Text that is no number stays text, for an error to quote. */
const toNumber = (text: string): number | string =>
  text.trim() && !Number.isNaN(Number(text)) ? Number(text) : text;

export class XmlTiledElement extends TiledElement {
  readonly kind: string;

  constructor(
    private readonly file: XmlDocument,
    private readonly element = file.root,
  ) {
    super();
    this.kind = element.name === 'layer' ? 'tilelayer' : element.name;
  }

  raw(field: string): unknown {
    const { attributes, text } = this.element;
    // A property of several lines has its value between the tags.
    return attributes.get(field) ?? (field === 'value' && text ? text : undefined);
  }

  fault(field: string | undefined, problem: string, options?: ErrorOptions): MortiseError {
    return this.file.fault(this.element, field ? `${field} ${problem}` : problem, options);
  }

  child(name: string): TiledElement | undefined {
    const child = childOf(this.element, name);
    return child && this.#wrap(child);
  }

  list(name: ListName): TiledElement[] {
    const parent = name === 'animation' ? childOf(this.element, name) : this.element;
    return (parent?.children ?? []).filter((one) => TAGS[name].includes(one.name)).map(this.#wrap);
  }

  properties(): TiledElement[] {
    return childrenOf(childOf(this.element, 'properties'), 'property').map(this.#wrap);
  }

  items(): TiledElement[] {
    return childrenOf(this.element, 'item').map(this.#wrap);
  }

  image(): WrittenImage | undefined {
    const image = this.child('image');
    if (!image) return undefined;
    const bytes = image.child('data')?.base64();
    const path = image.string('source', bytes && '');
    if (!path && !bytes) return undefined;
    const [width, height] = [image.count('width', 0), image.count('height', 0)];
    return { path, bytes, width, height, transparentColor: image.color('trans')?.color };
  }

  marks(shape: string): boolean {
    return childOf(this.element, shape) !== undefined;
  }

  points(shape: string): TiledPoint[] {
    const element = this.child(shape) ?? this;
    return (element.string('points').match(/\S+/g) ?? []).map((pair) => {
      const numbers = pair.split(',').map(toNumber);
      if (numbers.length !== 2 || !numbers.every(Number.isFinite)) {
        throw element.fault('points', `must be pairs such as 1,2, not "${pair.slice(0, 40)}"`);
      }
      return { x: Number(numbers[0]), y: Number(numbers[1]) };
    });
  }

  content(): string {
    return this.element.text;
  }

  data(): TiledElement {
    const data = this.child('data');
    if (!data) throw this.fault(undefined, 'has no <data>');
    return data;
  }

  listedCells(encoding: string): readonly unknown[] {
    if (encoding !== 'csv') return this.list('tiles').map((tile) => tile.count('gid', 0));
    const text = this.element.text.trim().replace(/,$/, '');
    return text ? text.split(',').map(toNumber) : [];
  }

  protected parse(value: unknown): unknown {
    if (value === 'true' || value === 'false') return value === 'true';
    return typeof value === 'string' ? toNumber(value) : value;
  }

  readonly #wrap = (element: XmlElement): TiledElement => new XmlTiledElement(this.file, element);
}

import type { MortiseError } from '../../errors/mortise-error.js';
import { JsonValue } from '../json/json-value.js';
import { TiledElement, type ListName, type WrittenImage } from './tiled-element.js';
import type { TiledPoint } from './tiled-map.js';

/** A property that JSON gives as a bare value: a member of a class, or one from before Tiled 1.2. */
function bareProperty(json: JsonValue, name?: string): TiledElement {
  const value = json.unchecked;
  const types: Partial<Record<string, string>> = {
    number: 'float',
    boolean: 'bool',
    object: Array.isArray(value) ? 'list' : 'class',
  };
  const type = types[typeof value];
  return new JsonTiledElement(new JsonValue({ name, type, value }, 'Tiled', json.path));
}

export class JsonTiledElement extends TiledElement {
  constructor(private readonly json: JsonValue) {
    super();
  }

  get kind(): string {
    return this.string('type', '');
  }

  raw(field: string): unknown {
    return this.json.get(field).unchecked ?? undefined;
  }

  fault(field = 'data', problem: string, options?: ErrorOptions): MortiseError {
    return this.json.get(field).fault(problem, options);
  }

  child(name: string): TiledElement | undefined {
    return this.has(name) ? new JsonTiledElement(this.json.get(name)) : undefined;
  }

  list(name: ListName | 'polygon' | 'polyline' | 'properties'): TiledElement[] {
    const items = this.has(name) ? this.json.get(name).items() : [];
    return items.map((item) => new JsonTiledElement(item));
  }

  properties(): TiledElement[] {
    if (Array.isArray(this.raw('properties'))) return this.list('properties');
    const field = this.raw('type') === 'class' && this.has('value') ? 'value' : 'properties';
    const members = this.json.get(field);
    const keys = this.has(field) ? members.keys() : [];
    return keys
      .filter((key) => members.get(key).unchecked !== null)
      .map((key) => bareProperty(members.get(key), key));
  }

  items(): TiledElement[] {
    return this.json
      .get('value')
      .items()
      .map((item) =>
        item.unchecked instanceof Object ? new JsonTiledElement(item) : bareProperty(item),
      );
  }

  image(): WrittenImage | undefined {
    const path = this.string('image', '');
    if (!path) return undefined;
    const [width, height] = [this.count('imagewidth', 0), this.count('imageheight', 0)];
    const transparentColor = this.color('transparentcolor')?.color;
    return { path, bytes: undefined, width, height, transparentColor };
  }

  marks(shape: string): boolean {
    return this.has(shape) && this.raw(shape) !== false;
  }

  points(shape: 'polygon' | 'polyline'): TiledPoint[] {
    return this.list(shape).map((point) => point.point(''));
  }

  content(field: string): string {
    return this.string(field, '');
  }

  data(): TiledElement {
    return this;
  }

  listedCells(): readonly unknown[] {
    const cells = this.raw('data') ?? [];
    if (!Array.isArray(cells)) throw this.mustBe('data', 'an array, as it is not in base64');
    return cells;
  }

  protected parse(value: unknown): unknown {
    return value;
  }
}

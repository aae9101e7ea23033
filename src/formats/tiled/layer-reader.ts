import { checkLimit } from '../../errors/file-limits.js';
import type { CellReader } from './cell-reader.js';
import type { ObjectReader } from './object-reader.js';
import { readProperties } from './read-properties.js';
import type { TiledElement } from './tiled-element.js';
import type { TiledFile } from './tiled-file.js';
import type { TiledLayer, TiledLayerBase } from './tiled-map.js';

/** Lays a map's tree of layers out flat, from back to front. */
export class LayerReader {
  readonly layers: TiledLayer[] = [];
  readonly groups: TiledLayerBase[] = [];
  readonly warnings: string[] = [];

  constructor(
    private readonly file: TiledFile,
    private readonly cells: CellReader,
    private readonly objects: ObjectReader,
  ) {}

  async readWithin(parent: TiledElement, group?: number, depth = 0): Promise<void> {
    const { tally } = this.file;
    checkLimit(tally.limits, 'nesting', depth, 'The depth of its groups');
    for (const element of parent.list('layers')) {
      tally.add('objects', 1, 'The number of its layers');
      const base = this.#base(element, group);
      if (element.kind !== 'group') this.layers.push(await this.#layer(element, base));
      else await this.readWithin(element, this.groups.push(base) - 1, depth + 1);
    }
  }

  #base(element: TiledElement, group: number | undefined): TiledLayerBase {
    const name = element.string('name', '');
    const mode = element.string('mode', 'normal');
    if (mode !== 'normal') {
      this.warnings.push(`Layer "${name}" is drawn without its blend mode, ${mode}.`);
    }
    // Old maps place an image by `x` and `y`.
    const isOldImage =
      element.kind === 'imagelayer' && !element.has('offsetx') && !element.has('offsety');
    return {
      name,
      className: element.string('class', ''),
      properties: readProperties(element, this.file),
      group,
      visible: element.boolean('visible', true),
      opacity: element.share('opacity', 1),
      tint: element.color('tintcolor') ?? { color: 0xffffff, alpha: 1 },
      offset: element.point(isOldImage ? '' : 'offset', 0),
      parallax: element.point('parallax', 1),
    };
  }

  async #layer(element: TiledElement, base: TiledLayerBase): Promise<TiledLayer> {
    switch (element.kind) {
      case 'tilelayer':
        return { ...base, kind: 'tiles', chunks: await this.cells.read(element) };
      case 'objectgroup': {
        const objects = [];
        for (const object of element.list('objects')) objects.push(await this.objects.read(object));
        const topDown = element.word('draworder', ['topdown', 'index'], 'topdown') === 'topdown';
        return { ...base, kind: 'objects', topDown, objects };
      }
      case 'imagelayer': {
        const [repeatX, repeatY] = [element.boolean('repeatx'), element.boolean('repeaty')];
        return {
          ...base,
          kind: 'image',
          image: this.file.image(element.image()),
          repeatX,
          repeatY,
        };
      }
      default:
        throw element.fault('type', 'must be one of tilelayer, objectgroup, imagelayer, group');
    }
  }
}

import { invalidArgument } from '../../errors/mortise-error.js';
import type { MapProperties, TiledLayerBase } from '../../formats/tiled/tiled-map.js';
import type { SpriteBatch } from '../../interfaces/sprite-batch.js';
import type { GroupLayer, MapView } from '../../interfaces/tile-layers.js';
import type { Box } from './box.js';
import type { Easel } from './easel.js';
import type { Lattice } from './lattice.js';
import type { TileCatalog } from './tile-catalog.js';

/** What the layers of one map share. */
export interface MapParts {
  readonly lattice: Lattice;
  readonly catalog: TileCatalog;
  readonly easel: Easel;
  readonly extent: Box;
  readonly infinite: boolean;
  readonly groups: readonly GroupLayer[];
}

/** The settings that layers and groups both have. */
export abstract class LayerSettings {
  readonly name: string;
  readonly className: string;
  readonly properties: MapProperties;
  readonly group: GroupLayer | undefined;
  visible: boolean;
  opacity: number;
  tint: number;
  offsetX: number;
  offsetY: number;
  parallaxX: number;
  parallaxY: number;

  constructor(written: TiledLayerBase, groups: readonly GroupLayer[]) {
    this.name = written.name;
    this.className = written.className;
    this.properties = written.properties;
    this.group = written.group === undefined ? undefined : groups[written.group];
    this.visible = written.visible;
    this.opacity = written.opacity * written.tint.alpha;
    this.tint = written.tint.color;
    this.offsetX = written.offset.x;
    this.offsetY = written.offset.y;
    this.parallaxX = written.parallax.x;
    this.parallaxY = written.parallax.y;
  }
}

/** A layer with something of its own to draw. */
export abstract class Layer extends LayerSettings {
  depth = 0;

  constructor(
    written: TiledLayerBase,
    protected readonly parts: MapParts,
  ) {
    super(written, parts.groups);
  }

  draw(batch: SpriteBatch, view: MapView): void {
    if (typeof view !== 'object') {
      throw invalidArgument("A map's view", "the batch's options or camera, or {} for none", view);
    }
    if (this.parts.easel.prepare(this, view)) this.paint(batch);
  }

  protected abstract paint(batch: SpriteBatch): void;
}

export class Group extends LayerSettings implements GroupLayer {
  readonly kind = 'group';
  readonly layers: GroupLayer['layers'][number][] = [];

  /** That of its back layer. */
  get depth(): number {
    return this.layers.at(0)?.depth ?? 0;
  }

  set depth(depth: number) {
    for (const layer of this.layers) layer.depth = depth;
  }

  draw(batch: SpriteBatch, view: MapView): void {
    for (const layer of this.layers) layer.draw(batch, view);
  }
}

/** A layer and the groups around it, from the outermost. */
export function lineage(
  layer: Pick<LayerSettings, 'name' | 'group' | 'offsetX' | 'offsetY'>,
): (typeof layer)[] {
  return layer.group ? [...lineage(layer.group), layer] : [layer];
}

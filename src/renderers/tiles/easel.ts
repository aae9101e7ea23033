import { MortiseError } from '../../errors/mortise-error.js';
import type { TiledPoint } from '../../formats/tiled/tiled-map.js';
import type { Clock } from '../../interfaces/clock.js';
import type { Frame } from '../../interfaces/frame.js';
import type { MapLayerBase, MapView } from '../../interfaces/tile-layers.js';
import { Box } from './box.js';
import type { Brush } from './brush.js';
import { Sight } from './sight.js';

/** Where and when maps are shown. */
export interface Showing {
  readonly frame: Frame;
  readonly clock: Clock;
}

/** Where a map's layers are drawn: the view, and the place and look of the layer in hand. */
export class Easel {
  readonly sight = new Sight();
  /** For whoever is asking `sight` about something. */
  readonly box = new Box();
  /** The layer's origin in the world. */
  x = 0;
  y = 0;
  disposed = false;

  constructor(
    private readonly name: string,
    private readonly parallaxOrigin: TiledPoint,
    private readonly showing: Showing,
    readonly brush: Brush,
  ) {}

  /** Combines a layer with its groups. Returns false if it cannot be seen. */
  prepare(layer: MapLayerBase, view: MapView): boolean {
    if (this.disposed) throw new MortiseError('disposed', `The map "${this.name}" is disposed.`);
    const { brush, sight } = this;
    const mapX = view.x ?? 0;
    const mapY = view.y ?? 0;
    let x = mapX;
    let y = mapY;
    let parallaxX = 1;
    let parallaxY = 1;
    brush.tint = 0xffffff;
    brush.alpha = brush.scale = 1;
    brush.depth = layer.depth;
    brush.angle = brush.flags = 0;
    for (let next: MapLayerBase | undefined = layer; next; next = next.group) {
      if (!next.visible) return false;
      x += next.offsetX;
      y += next.offsetY;
      parallaxX *= next.parallaxX;
      parallaxY *= next.parallaxY;
      brush.alpha *= next.opacity;
      brush.tint = multiply(brush.tint, next.tint);
    }
    const target = view.target ?? this.showing.frame.target;
    sight.set(view.transform, target.width, target.height);
    if (sight.bounded) {
      const { left, top, right, bottom } = sight.area;
      x += (1 - parallaxX) * ((left + right) / 2 - mapX - this.parallaxOrigin.x);
      y += (1 - parallaxY) * ((top + bottom) / 2 - mapY - this.parallaxOrigin.y);
      // Neighbours share an edge only if 32 bits hold both of their corners exactly.
      const farthest = Math.max(-left, right, -top, bottom, 1024);
      const grain = Math.min(1, 2 ** (Math.ceil(Math.log2(farthest)) - 23));
      x = Math.round(x / grain) * grain;
      y = Math.round(y / grain) * grain;
    }
    this.x = x;
    this.y = y;
    brush.time = this.showing.clock.time;
    return brush.alpha > 0;
  }
}

function multiply(first: number, second: number): number {
  let product = 0;
  for (let shift = 0; shift < 24; shift += 8) {
    product |= Math.round((((first >> shift) & 255) * ((second >> shift) & 255)) / 255) << shift;
  }
  return product;
}

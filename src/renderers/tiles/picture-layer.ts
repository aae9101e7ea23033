import type { TiledImageLayer } from '../../formats/tiled/tiled-map.js';
import type { SpriteBatch } from '../../interfaces/sprite-batch.js';
import type { Texture } from '../../interfaces/texture.js';
import type { ImageLayer } from '../../interfaces/tile-layers.js';
import type { Picture } from './brush.js';
import { Layer, type MapParts } from './layer.js';

/** A copy that would be smaller than this on screen is stretched over several. */
const SMALLEST_COPY = 2;

/** Draws a repeating image as one quad a copy, so that it needs no wrapping sampler. */
export class PictureLayer extends Layer implements ImageLayer {
  readonly kind = 'image';
  readonly texture: Texture | undefined;
  repeatX: boolean;
  repeatY: boolean;
  private readonly picture: Picture | undefined;
  private readonly fitting = { x: 0, y: 0, width: 0, height: 0, swing: 0 };

  constructor(written: TiledImageLayer, parts: MapParts) {
    super(written, parts);
    const texture = (this.texture = written.image && parts.catalog.textureOf(written.image));
    this.picture = texture && {
      texture,
      source: { x: 0, y: 0, width: texture.width, height: texture.height },
      frames: [],
    };
    this.repeatX = written.repeatX;
    this.repeatY = written.repeatY;
  }

  protected paint(batch: SpriteBatch): void {
    const { picture, repeatX, repeatY } = this;
    if (!picture) return;
    const { brush, sight, x, y } = this.parts.easel;
    const { source } = picture;
    // With no edge to the view, it repeats over the map.
    const { left, top, right, bottom } = sight.bounded ? sight.area : this.parts.extent;
    const smallest = SMALLEST_COPY * sight.area.pixel;
    const width = source.width * (repeatX ? Math.ceil(smallest / source.width) : 1);
    const height = source.height * (repeatY ? Math.ceil(smallest / source.height) : 1);
    const firstColumn = Math.max(Math.floor((left - x) / width), repeatX ? -Infinity : 0);
    const columns = Math.min(Math.ceil((right - x) / width), repeatX ? Infinity : 1) - firstColumn;
    const firstRow = Math.max(Math.floor((top - y) / height), repeatY ? -Infinity : 0);
    const rows = Math.min(Math.ceil((bottom - y) / height), repeatY ? Infinity : 1) - firstRow;
    this.fitting.width = width;
    this.fitting.height = height;
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        brush.x = x + (firstColumn + column + 0.5) * width;
        brush.y = y + (firstRow + row + 0.5) * height;
        brush.paint(batch, picture, this.fitting);
      }
    }
  }
}

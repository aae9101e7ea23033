import { FLIP_DIAGONAL, FLIP_X, FLIP_Y, TURN_120 } from '../../formats/tiled/cells.js';
import type { SpriteBatch } from '../../interfaces/sprite-batch.js';
import type { Tile } from '../../interfaces/tile-layers.js';

/** The sprite about to be drawn. Fields of one record, because V8 boxes a fraction that is passed. */
export class Brush {
  /** The centre. */
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  rotation = 0;
  flipX = false;
  flipY = false;
  tint = 0xffffff;
  alpha = 1;
  depth = 0;

  /** Sets the flips and rotation from a cell's flags. Returns whether they swap the tile's axes. */
  orient(flags: number, hexagonal: boolean): boolean {
    const swaps = !hexagonal && (flags & FLIP_DIAGONAL) !== 0;
    // A swap is a mirror and a quarter turn.
    this.flipX = (flags & (swaps ? FLIP_Y : FLIP_X)) !== 0;
    this.flipY = swaps ? (flags & FLIP_X) === 0 : (flags & FLIP_Y) !== 0;
    const sixths = hexagonal ? (flags & FLIP_DIAGONAL) / FLIP_DIAGONAL + (flags & TURN_120) * 2 : 0;
    this.rotation = swaps ? Math.PI / 2 : (sixths * Math.PI) / 3;
    return swaps;
  }

  paint(batch: SpriteBatch, { texture, source }: Pick<Tile, 'texture' | 'source'>): void {
    batch.draw(texture, {
      x: this.x,
      y: this.y,
      rotation: this.rotation,
      scaleX: this.width / source.width,
      scaleY: this.height / source.height,
      source,
      originX: source.width / 2,
      originY: source.height / 2,
      flipX: this.flipX,
      flipY: this.flipY,
      tint: this.tint,
      alpha: this.alpha,
      depth: this.depth,
    });
  }
}

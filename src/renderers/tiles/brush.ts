import { FLIP_DIAGONAL, FLIP_X, FLIP_Y, TURN_120 } from '../../formats/tiled/cells.js';
import type { SpriteBatch } from '../../interfaces/sprite-batch.js';
import type { Tile } from '../../interfaces/tile-layers.js';
import type { Fitting } from './tile-picture.js';

export type Picture = Pick<Tile, 'texture' | 'source' | 'frames'>;

/** The sprite about to be drawn. Fields of one record, because V8 boxes a fraction that is passed. */
export class Brush {
  /** Where the fitting is measured from, and how much it is enlarged. */
  x = 0;
  y = 0;
  scale = 1;
  angle = 0;
  /** A cell's four flags. */
  flags = 0;
  tint = 0xffffff;
  alpha = 1;
  depth = 0;
  /** Chooses the frame of an animated tile. */
  time = 0;

  constructor(private readonly hexagonal: boolean) {}

  /**
   * In one piece on purpose: too long for V8 to inline, it always has room to inline `draw`, and
   * the options are then never allocated. `test/garbage` holds it to account.
   */
  paint(batch: SpriteBatch, picture: Picture, fitting: Fitting): void {
    const { frames } = picture;
    let { texture, source } = picture;
    if (frames.length > 0) {
      let period = 0;
      for (let at = 0; at < frames.length; at++) period += frames[at].duration;
      // Steps that should add up to a frame's end may fall just short of it.
      let left = (this.time + 1e-7) % period;
      let shown = 0;
      while (shown < frames.length - 1 && left >= frames[shown].duration) {
        left -= frames[shown++].duration;
      }
      ({ texture, source } = frames[shown].tile);
    }
    const { flags, scale } = this;
    let flipX = (flags & FLIP_X) !== 0;
    let flipY = (flags & FLIP_Y) !== 0;
    let rotation = this.angle;
    let swing = 0;
    if (this.hexagonal) {
      if (flags & FLIP_DIAGONAL) rotation += Math.PI / 3;
      if (flags & TURN_120) rotation += (2 * Math.PI) / 3;
    } else if (flags & FLIP_DIAGONAL) {
      // To swap the axes is to mirror and then make a quarter turn.
      flipX = (flags & FLIP_Y) !== 0;
      flipY = (flags & FLIP_X) === 0;
      rotation += Math.PI / 2;
      swing = fitting.swing;
    }
    batch.draw(texture, {
      x: this.x + (fitting.x + swing) * scale,
      y: this.y + (fitting.y + swing) * scale,
      rotation,
      scaleX: (fitting.width * scale) / source.width,
      scaleY: (fitting.height * scale) / source.height,
      source,
      originX: source.width / 2,
      originY: source.height / 2,
      flipX,
      flipY,
      tint: this.tint,
      alpha: this.alpha,
      depth: this.depth,
    });
  }
}

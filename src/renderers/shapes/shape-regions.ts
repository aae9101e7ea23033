import { samplerState } from '../../effects/common-states.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import type { Rectangle } from '../../interfaces/sprite-batch.js';
import type { Texture } from '../../interfaces/texture.js';
import { checkTexture } from '../sprites/check-texture.js';
import { NO_TEXTURE, type PendingLook } from '../sprites/pending-look.js';
import type { ShapeQuads } from './shape-quads.js';

/** Writes the rows that a textured shape points to: a sprite's region, and then one of its own. */
export class ShapeRegions {
  /** The source and origin to write. */
  readonly look: PendingLook;
  /** The pattern to write. */
  offsetX = 0;
  offsetY = 0;
  tileScale = 1;

  constructor(private readonly quads: ShapeQuads) {
    this.look = quads.encoder.styles.look;
  }

  /** Sets the source of `look`. */
  choose(texture: Texture, source: Rectangle | undefined): void {
    const { look } = this;
    checkTexture(texture);
    // The batch must not take this for the look of its last sprite.
    look.plainTexture = NO_TEXTURE;
    if (source) return look.setSource(source);
    look.sourceX = look.sourceY = 0;
    look.sourceWidth = texture.width;
    look.sourceHeight = texture.height;
  }

  /** Returns the region's bits of a style word. Add the shape's own row next. */
  write(texture: Texture): number {
    const { styles } = this.quads.encoder;
    const { textures } = styles;
    return styles.writeRegion(texture, textures.numberOf(texture) - textures.firstNumber);
  }

  writePattern(texture: Texture): number {
    const { quads, look } = this;
    const scale = this.tileScale;
    if (!(scale > 0)) throw invalidArgument('tileScale', 'above 0', scale);
    const style = this.write(texture);
    const at = quads.addRow();
    const { floats } = quads.encoder.table;
    // A pattern that has scrolled for hours keeps its precision.
    floats[at] = this.offsetX % (look.sourceWidth * scale);
    floats[at + 1] = this.offsetY % (look.sourceHeight * scale);
    floats[at + 2] = 1 / scale;
    floats[at + 3] = samplerState(quads.encoder.state.sampler).magFilter === 'linear' ? 1 : 0;
    return style;
  }
}

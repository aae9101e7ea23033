import { invalidArgument } from '../../errors/mortise-error.js';
import type { DistanceFieldOptions, TiledOptions } from '../../interfaces/shapes.js';
import type { Rectangle } from '../../interfaces/sprite-batch.js';
import type { Texture } from '../../interfaces/texture.js';
import { UNSET } from '../sprites/pending-look.js';
import { CONVERT } from '../sprites/sprite-layout.js';
import { FIELD, TILED } from './shape-layout.js';
import type { ShapeQuads } from './shape-quads.js';
import type { ShapeRegions } from './shape-regions.js';

/** Writes the shapes that are placed as sprites are, and differ in how they read their texture. */
export class SpecialSpriteWriter {
  private originX = 0;
  private originY = 0;
  private scaleX = 1;
  private scaleY = 1;
  private range = 0;

  constructor(
    private readonly quads: ShapeQuads,
    private readonly regions: ShapeRegions,
  ) {}

  tiled(texture: Texture, options: TiledOptions): void {
    const { x, y, rotation, width, height, originX, originY, tint, alpha, depth } = options;
    const { source, offsetX, offsetY, tileScale } = options;
    const { quads, regions } = this;
    quads.x = x ?? 0;
    quads.y = y ?? 0;
    quads.third = rotation ?? 0;
    quads.color = tint ?? 0xffffff;
    quads.alpha = alpha ?? 1;
    quads.depth = depth ?? 0;
    this.originX = originX ?? 0;
    this.originY = originY ?? 0;
    quads.detailX = width;
    quads.detailY = height;
    regions.offsetX = offsetX ?? 0;
    regions.offsetY = offsetY ?? 0;
    regions.tileScale = tileScale ?? 1;
    this.#writeTiled(texture, source);
  }

  distanceField(texture: Texture, options: DistanceFieldOptions): void {
    const { x, y, rotation, width, height, originX, originY, tint, alpha, depth } = options;
    const { source, range, scale, scaleX, scaleY } = options;
    const { quads } = this;
    quads.x = x ?? 0;
    quads.y = y ?? 0;
    quads.third = rotation ?? 0;
    quads.color = tint ?? 0xffffff;
    quads.alpha = alpha ?? 1;
    quads.depth = depth ?? 0;
    this.originX = originX ?? 0;
    this.originY = originY ?? 0;
    quads.detailX = width ?? UNSET;
    quads.detailY = height ?? UNSET;
    this.range = range;
    this.scaleX = scaleX ?? scale ?? 1;
    this.scaleY = scaleY ?? scale ?? 1;
    this.#writeField(texture, source);
  }

  #writeTiled(texture: Texture, source: Rectangle | undefined): void {
    const { quads, regions } = this;
    const { look } = regions;
    const { detailX: width, detailY: height } = quads;
    quads.begin();
    if (!Number.isFinite(width + height)) {
      throw invalidArgument(
        "A tiled sprite's size",
        'a width and a height',
        `${width} by ${height}`,
      );
    }
    if (width === 0 || height === 0) return;
    regions.choose(texture, source);
    look.originX = (this.originX / width) * look.sourceWidth;
    look.originY = (this.originY / height) * look.sourceHeight;
    quads.pushTextured(TILED | regions.writePattern(texture));
    quads.end();
  }

  #writeField(texture: Texture, source: Rectangle | undefined): void {
    const { quads, regions } = this;
    const { look } = regions;
    quads.begin();
    if (!(this.range > 0)) throw invalidArgument("A distance field's range", 'above 0', this.range);
    regions.choose(texture, source);
    look.originX = this.originX;
    look.originY = this.originY;
    quads.detailX = (quads.detailX === UNSET ? look.sourceWidth : quads.detailX) * this.scaleX;
    quads.detailY = (quads.detailY === UNSET ? look.sourceHeight : quads.detailY) * this.scaleY;
    // Distances are not colours, so they are not converted for a linear target.
    const style = FIELD | (regions.write(texture) & ~CONVERT);
    const at = quads.addRow();
    quads.encoder.table.floats[at] = this.range;
    quads.pushTextured(style);
    quads.end();
  }
}

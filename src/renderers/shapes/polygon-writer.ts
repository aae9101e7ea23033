import { invalidArgument } from '../../errors/mortise-error.js';
import type { Polygon } from '../../geometry/polygon.js';
import type { Pattern, PolygonOptions } from '../../interfaces/shapes.js';
import type { Texture } from '../../interfaces/texture.js';
import { ROW_WORDS } from '../sprites/sprite-layout.js';
import { TILED_TRIANGLE, TRIANGLE } from './shape-layout.js';
import type { ShapeQuads } from './shape-quads.js';
import type { ShapeRegions } from './shape-regions.js';

/** Writes a polygon as one quad for each triangle, with two corners in one place. */
export class PolygonWriter {
  private x = 0;
  private y = 0;
  private rotation = 0;
  private scale = 1;

  constructor(
    private readonly quads: ShapeQuads,
    private readonly regions: ShapeRegions,
  ) {}

  polygon(polygon: Polygon, options: PolygonOptions): void {
    const { x, y, rotation, scale, texture, source, color, alpha, depth } = options;
    const { offsetX, offsetY, tileScale } = options;
    const { quads, regions } = this;
    regions.offsetX = offsetX ?? 0;
    regions.offsetY = offsetY ?? 0;
    regions.tileScale = tileScale ?? 1;
    this.x = x ?? 0;
    this.y = y ?? 0;
    this.rotation = rotation ?? 0;
    this.scale = scale ?? 1;
    quads.color = color ?? 0xffffff;
    quads.alpha = alpha ?? 1;
    quads.depth = depth ?? 0;
    this.#write(polygon, texture, source);
  }

  /** In one piece on purpose: too long for V8 to inline, it leaves room to inline its caller. */
  #write(polygon: Polygon, texture: Texture | undefined, source: Pattern['source']): void {
    const { quads, regions } = this;
    if (!(polygon as Partial<Polygon> | undefined)?.triangles) {
      throw invalidArgument('A polygon', 'made by new Polygon(outline, holes)', polygon);
    }
    if (!Number.isFinite(this.x + this.y + this.rotation + this.scale)) {
      const given = [this.x, this.y, this.rotation, this.scale].join(', ');
      throw invalidArgument("A polygon's x, y, rotation and scale", 'finite', given);
    }
    quads.begin();
    if (texture) regions.choose(texture, source);
    const style = texture ? TILED_TRIANGLE | regions.writePattern(texture) : TRIANGLE;
    const { points, triangles } = polygon;
    const cos = Math.cos(this.rotation) * this.scale;
    const sin = Math.sin(this.rotation) * this.scale;
    for (let corner = 0; corner < triangles.length; corner++) {
      const at = triangles[corner] * 2;
      const x = this.x + points[at] * cos - points[at + 1] * sin;
      const y = this.y + points[at] * sin + points[at + 1] * cos;
      if (corner % 3 === 0) {
        quads.x = x;
        quads.y = y;
      } else if (corner % 3 === 1) {
        quads.detailX = x;
        quads.detailY = y;
      } else {
        const row = quads.addRow();
        quads.encoder.table.floats[row] = x;
        quads.encoder.table.floats[row + 1] = y;
        quads.third = row / ROW_WORDS;
        if (texture) quads.pushTextured(style);
        else quads.push(style);
      }
    }
    quads.end();
  }
}

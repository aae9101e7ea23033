import type { Polygon } from '../../geometry/polygon.js';
import type {
  ArcOptions,
  CircleOptions,
  DistanceFieldOptions,
  LineOptions,
  NineSliceOptions,
  PolygonOptions,
  PolylineOptions,
  RectangleOptions,
  Shapes,
  TiledOptions,
} from '../../interfaces/shapes.js';
import type { SpriteBatch } from '../../interfaces/sprite-batch.js';
import type { Texture } from '../../interfaces/texture.js';
import { BoxWriter } from './box-writer.js';
import { LineWriter } from './line-writer.js';
import { NineSliceWriter } from './nine-slice-writer.js';
import { PolygonWriter } from './polygon-writer.js';
import type { ShapeQuads } from './shape-quads.js';
import { ShapeRegions } from './shape-regions.js';
import { SpecialSpriteWriter } from './special-sprite-writer.js';

const DEFAULTS = {};

/**
 * Each writer's public method copies all its options to reused fields, and hands them to no helper.
 * V8 can then inline it and never make the caller's literal, as with `GpuSpriteBatch.draw`.
 */
export class GpuShapes implements Shapes {
  private readonly lines: LineWriter;
  private readonly boxes: BoxWriter;
  private readonly polygons: PolygonWriter;
  private readonly sprites: SpecialSpriteWriter;
  private readonly slices: NineSliceWriter;

  constructor(quads: ShapeQuads, batch: SpriteBatch) {
    const regions = new ShapeRegions(quads);
    this.lines = new LineWriter(quads);
    this.boxes = new BoxWriter(quads);
    this.polygons = new PolygonWriter(quads, regions);
    this.sprites = new SpecialSpriteWriter(quads, regions);
    this.slices = new NineSliceWriter(batch);
  }

  line(options: LineOptions): void {
    this.lines.line(options);
  }

  polyline(points: ArrayLike<number>, options: PolylineOptions = DEFAULTS): void {
    this.lines.polyline(points, options);
  }

  circle(options: CircleOptions): void {
    this.boxes.circle(options);
  }

  arc(options: ArcOptions): void {
    this.boxes.arc(options);
  }

  rectangle(options: RectangleOptions): void {
    this.boxes.rectangle(options);
  }

  polygon(polygon: Polygon, options?: PolygonOptions): void {
    // A default parameter would hide the literal's layout from V8.
    if (options === undefined) return this.polygons.polygon(polygon, DEFAULTS);
    this.polygons.polygon(polygon, options);
  }

  tiled(texture: Texture, options: TiledOptions): void {
    this.sprites.tiled(texture, options);
  }

  nineSlice(texture: Texture, options: NineSliceOptions): void {
    this.slices.nineSlice(texture, options);
  }

  distanceField(texture: Texture, options: DistanceFieldOptions): void {
    this.sprites.distanceField(texture, options);
  }
}

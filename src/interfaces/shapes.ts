import type { Polygon } from '../geometry/polygon.js';
import { token } from '../wiring/token.js';
import type { Rectangle, SpriteOptions } from './sprite-batch.js';
import type { LineStyle, Paint, PolylineStyle } from './stroke.js';
import type { Texture } from './texture.js';

export interface FlatPaint extends Paint {
  /** As a sprite's: larger is further back. */
  readonly depth?: number;
}

interface Snapping {
  /**
   * True unless set: a level or upright segment moves by up to half a pixel, so that its edges lie
   * between pixels. Turn it off for a line that must glide.
   */
  readonly snap?: boolean;
}

/** The options of `Shapes.line`. */
export interface LineOptions extends LineStyle, FlatPaint, Snapping {
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

/** The options of `Shapes.polyline`. */
export interface PolylineOptions extends PolylineStyle, FlatPaint, Snapping {}

/** The options of `Shapes.circle`. */
export interface CircleOptions extends FlatPaint {
  /** The centre. */
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  /** Draws only a ring of this thickness, inside the radius. */
  readonly stroke?: number;
}

/** With no `stroke`, it is a slice of a pie. */
export interface ArcOptions extends CircleOptions {
  /** Radians, clockwise from the X axis. It runs the other way if `end` is the smaller. */
  readonly start: number;
  readonly end: number;
  /** How a stroke ends: `'butt'` unless set. */
  readonly cap?: 'butt' | 'round';
}

/** A negative width or height reaches left or up, as a dragged selection does. */
export interface RectangleOptions extends Rectangle, FlatPaint {
  /** Of the corners. */
  readonly radius?: number;
  /** Draws only a border of this thickness, inside the rectangle. */
  readonly stroke?: number;
  /** Radians, clockwise, about its centre. */
  readonly rotation?: number;
}

/** How a texture repeats. */
export interface Pattern {
  /** The part of the texture that repeats: all of it, unless set. */
  readonly source?: Rectangle;
  /** Where one repeat has its top left. */
  readonly offsetX?: number;
  readonly offsetY?: number;
  /** The size of a texel. */
  readonly tileScale?: number;
}

/** With a `texture`, `color` is a tint, and the pattern is laid from the batch's origin. */
export interface PolygonOptions extends FlatPaint, Pattern {
  /** Where the polygon's origin lands, and the turn and scale about it. */
  readonly x?: number;
  readonly y?: number;
  readonly rotation?: number;
  readonly scale?: number;
  readonly texture?: Texture;
}

/** A sprite of a given size. Its origin is in the units of that size, from its top left. */
export interface PanelOptions extends Pick<
  SpriteOptions,
  'x' | 'y' | 'rotation' | 'originX' | 'originY' | 'source' | 'tint' | 'alpha' | 'depth'
> {
  readonly width: number;
  readonly height: number;
}

/** The pattern is laid from the sprite's top left, and turns with it. */
export interface TiledOptions extends PanelOptions, Pattern {}

/** The width of a frame at each of its sides. */
export interface Borders {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** The options of `Shapes.nineSlice`. */
export interface NineSliceOptions extends PanelOptions {
  /** The texels at each side that do not stretch. They shrink where the size is too small. */
  readonly border: number | Borders;
  /** The size of a texel of the border. */
  readonly borderScale?: number;
}

/** The options of `Shapes.distanceField`. */
export interface DistanceFieldOptions extends Omit<SpriteOptions, 'flipX' | 'flipY'> {
  /** The texels over which the field runs from 0 to 1. */
  readonly range: number;
}

/**
 * Draws into the open `SpriteBatch`, in order with its sprites and in the same draw call. Options
 * are read at once and not kept.
 *
 * @example
 * batch.begin();
 * batch.draw(tank, { x: 40, y: 40 });
 * shapes.rectangle({ x: 30, y: 30, width: 52, height: 52, stroke: 1, color: 0x80ff80 });
 * batch.end();
 */
export interface Shapes {
  line(options: LineOptions): void;
  /** No pixel is blended twice, even where it crosses itself. @param points x, y, x, y… */
  polyline(points: ArrayLike<number>, options?: PolylineOptions): void;
  circle(options: CircleOptions): void;
  arc(options: ArcOptions): void;
  rectangle(options: RectangleOptions): void;
  /** Its edges are not smoothed, so that polygons which share an edge show no seam. */
  polygon(polygon: Polygon, options?: PolygonOptions): void;
  /** A sprite whose texture repeats. It may be a cell of an atlas. */
  tiled(texture: Texture, options: TiledOptions): void;
  /** A sprite whose corners keep their size. */
  nineSlice(texture: Texture, options: NineSliceOptions): void;
  /**
   * A sprite that is sharp at every size, in the colour of its `tint`. The texture, loaded as
   * `data`, holds a signed distance as the median of red, green and blue (MSDF), above ½ inside.
   */
  distanceField(texture: Texture, options: DistanceFieldOptions): void;
}

export const Shapes = token<Shapes>('Shapes');

import type { Polygon } from '../../geometry/polygon.js';
import type { PolygonOptions, PolylineOptions, Shapes } from '../../interfaces/shapes.js';
import type { Texture } from '../../interfaces/texture.js';
import { snapshotOf } from './snapshot-of.js';

type OptionsOf<Kind extends keyof Shapes, At extends number> = Parameters<Shapes[Kind]>[At];
type Plain = 'line' | 'circle' | 'arc' | 'rectangle';
type Textured = 'tiled' | 'nineSlice' | 'distanceField';

/** One call of a method of `Shapes`: its name as `kind`, and its arguments as they were then. */
export type RecordedShape =
  | { [Kind in Plain]: { kind: Kind } & OptionsOf<Kind, 0> }[Plain]
  | { [Kind in Textured]: { kind: Kind; texture: Texture } & OptionsOf<Kind, 1> }[Textured]
  | ({ kind: 'polyline'; points: number[] } & PolylineOptions)
  | ({ kind: 'polygon'; polygon: Polygon } & PolygonOptions);

/**
 * `Shapes` that only remember, in call order. They need no engine and no device.
 *
 * @example
 * const shapes = new FakeShapes();
 * new HealthBar(shapes, { health: 0.5 }).draw();
 * expect(shapes.draws).toMatchObject([{ kind: 'rectangle', width: 50 }]);
 */
export class FakeShapes implements Shapes {
  draws: RecordedShape[] = [];

  line(options: OptionsOf<'line', 0>): void {
    this.draws.push({ ...options, kind: 'line' });
  }

  polyline(points: ArrayLike<number>, options?: PolylineOptions): void {
    this.draws.push({ ...options, kind: 'polyline', points: Array.from(points) });
  }

  circle(options: OptionsOf<'circle', 0>): void {
    this.draws.push({ ...options, kind: 'circle' });
  }

  arc(options: OptionsOf<'arc', 0>): void {
    this.draws.push({ ...options, kind: 'arc' });
  }

  rectangle(options: OptionsOf<'rectangle', 0>): void {
    this.draws.push({ ...options, kind: 'rectangle' });
  }

  polygon(polygon: Polygon, options: PolygonOptions = {}): void {
    this.draws.push({ ...snapshotOf(options), kind: 'polygon', polygon });
  }

  tiled(texture: Texture, options: OptionsOf<'tiled', 1>): void {
    this.draws.push({ ...snapshotOf(options), kind: 'tiled', texture });
  }

  nineSlice(texture: Texture, options: OptionsOf<'nineSlice', 1>): void {
    this.draws.push({ ...snapshotOf(options), kind: 'nineSlice', texture });
  }

  distanceField(texture: Texture, options: OptionsOf<'distanceField', 1>): void {
    this.draws.push({ ...snapshotOf(options), kind: 'distanceField', texture });
  }

  /** Forgets the draws so far. */
  clear(): void {
    this.draws = [];
  }
}

import { asJson } from '../../errors/as-json.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import type { Ray } from '../../geometry/rays/ray.js';
import {
  createHeightFieldHit,
  intersectHeightField,
} from '../../geometry/terrain/intersect-height-field.js';
import type { Entity } from '../../interfaces/entity.js';
import type { CameraChoice, Picker } from '../../interfaces/picker.js';
import type { Xy } from '../../math/points.js';
import type { TerrainHit, Terrains } from '../../interfaces/terrains.js';
import type { Query, World } from '../../interfaces/world.js';
import { intoAxes } from '../../math/axes.js';
import { exactWorldMatrix } from '../world-pose.js';
import { Terrain } from './terrain.js';

const emptyRay = () => ({
  origin: new Float64Array(3),
  direction: new Float64Array(3),
  minDistance: NaN,
  maxDistance: NaN,
});

export class SceneTerrains implements Terrains {
  private readonly terrains: Query<[Terrain]>;
  private readonly ray = emptyRay();
  private readonly local = emptyRay();
  private readonly matrix = new Float64Array(12);
  private readonly unit = new Float64Array(3);
  /** The nearest hit so far, in its field's space. */
  private readonly hit = createHeightFieldHit();
  private nearest: Entity | undefined;
  private onlyVisible = false;

  constructor(
    world: World,
    private readonly picker: Picker,
  ) {
    this.terrains = world.query(Terrain);
  }

  heightAt(x: number, z: number): number | undefined {
    const { ray } = this;
    ray.origin[0] = x;
    ray.origin[1] = 0;
    ray.origin[2] = z;
    ray.direction.fill(0)[1] = -1;
    ray.minDistance = -Infinity;
    ray.maxDistance = Infinity;
    return this.cast(false) ? 0 - this.hit.distance : undefined;
  }

  raycast(ray: Ray, out?: TerrainHit): TerrainHit | undefined {
    this.take(ray);
    const entity = this.cast(false);
    return entity && this.describe(entity, out);
  }

  pick(point: Xy, options?: CameraChoice): TerrainHit | undefined {
    this.take(this.picker.ray(point, options));
    const entity = this.cast(true);
    return entity && this.describe(entity);
  }

  private take(ray: Ray): void {
    const { origin, direction } = ray as Partial<Ray>;
    if (origin?.length !== 3 || direction?.length !== 3) {
      const rule = '{ origin, direction }, each a list of three numbers';
      throw invalidArgument('A ray', rule, asJson(ray));
    }
    this.ray.origin.set(origin);
    this.ray.direction.set(direction);
    this.ray.minDistance = 'minDistance' in ray ? (ray.minDistance ?? 0) : 0;
    this.ray.maxDistance = 'maxDistance' in ray ? (ray.maxDistance ?? Infinity) : Infinity;
  }

  private cast(onlyVisible: boolean): Entity | undefined {
    this.onlyVisible = onlyVisible;
    this.nearest = undefined;
    this.local.minDistance = this.ray.minDistance;
    this.local.maxDistance = this.ray.maxDistance;
    this.terrains.forEach(this.test);
    return this.nearest;
  }

  private readonly test = (entity: Entity, terrain: Terrain): void => {
    if (this.onlyVisible && !terrain.visible) return;
    const { ray, local } = this;
    const matrix = exactWorldMatrix(entity, this.matrix);
    for (let axis = 0; axis < 3; axis++) local.origin[axis] = ray.origin[axis] - matrix[9 + axis];
    local.direction.set(ray.direction);
    intoAxes(matrix, local.origin);
    intoAxes(matrix, local.direction);
    if (!intersectHeightField(local, terrain.field, this.hit)) return;
    local.maxDistance = this.hit.distance;
    this.nearest = entity;
  };

  private describe(entity: Entity, out = { ...createHeightFieldHit(), entity }): TerrainHit {
    const { ray, hit, unit } = this;
    const { point, normal } = out;
    const matrix = exactWorldMatrix(entity, this.matrix);
    out.entity = entity;
    out.distance = hit.distance;
    out.frontFace = hit.frontFace;
    for (let axis = 0; axis < 3; axis++) {
      point[axis] = ray.origin[axis] + ray.direction[axis] * hit.distance;
      // The inverse transpose, a row at a time.
      unit.fill(0)[axis] = 1;
      intoAxes(matrix, unit);
      normal[axis] = unit[0] * hit.normal[0] + unit[1] * hit.normal[1] + unit[2] * hit.normal[2];
    }
    const length = Math.sqrt(normal[0] ** 2 + normal[1] ** 2 + normal[2] ** 2);
    for (let axis = 0; axis < 3; axis++) normal[axis] /= length;
    return out;
  }
}

import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { Entity } from '../../interfaces/entity.js';
import type { PhysicsFilter, PhysicsHit, PhysicsRay } from '../../interfaces/physics.js';
import type { Point2D } from '../../math/points.js';
import { checkShape, type Shape } from '../components/check-shape.js';
import { ALL_GROUPS, mask, notNegative, positive } from '../components/checks.js';
import { noTurn, rotate, unitTurn } from '../pose.js';
import type { Rapier, RayHit } from '../spaces/space.js';
import { addScaled, dot, LARGEST, readVector, scaled, vector, type Vector } from '../vectors.js';
import type { Context } from './context.js';

const FILTER = ['groups', 'ignore', 'triggers'];

export function raycast(
  context: Context,
  given: PhysicsRay<Point2D>,
  filter: PhysicsFilter,
): PhysicsHit<Vector> | undefined {
  const { world, space, fresh, solids, rayCasters, meters } = context;
  const { minDistance = 0, maxDistance = Infinity } = given;
  const origin = readVector("A ray's origin", given.origin, space.dimensions);
  const direction = readVector("A ray's direction", given.direction, space.dimensions);
  positive("The length of a ray's direction", Math.sqrt(dot(direction, direction)));
  addScaled(origin, direction, notNegative("A ray's minDistance", minDistance));
  if (!(maxDistance >= minDistance)) {
    throw invalidArgument("A ray's maxDistance", `${minDistance} or more`, maxDistance);
  }
  const reach = Math.min(maxDistance - minDistance, LARGEST);
  const ray = new space.rapier.Ray(scaled(origin, meters), scaled(direction, meters));
  const passes = testOf(context, filter);

  const ordinary = (collider: Rapier.Collider) => !rayCasters.has(collider) && passes(collider);
  const found = world.castRayAndGetNormal(
    ray,
    reach,
    true,
    undefined,
    undefined,
    undefined,
    undefined,
    ordinary,
  );
  let nearest: RayHit | null = found;
  let solid = found && solids.get(found.collider.handle);
  for (const collider of fresh) {
    const hit =
      ordinary(collider) && collider.castRayAndGetNormal(ray, nearest?.timeOfImpact ?? reach, true);
    if (hit) [nearest, solid] = [hit, solids.get(collider.handle)];
  }
  for (const [collider, castRay] of rayCasters) {
    if (!passes(collider)) continue;
    const rotation = unitTurn(collider.rotation());
    const from = rotate(addScaled({ ...ray.origin }, collider.translation(), -1), rotation, -1);
    const hit = castRay?.(
      from,
      rotate({ ...ray.dir }, rotation, -1),
      nearest?.timeOfImpact ?? reach,
    );
    if (!hit) continue;
    rotate(hit.normal, rotation);
    [nearest, solid] = [hit, solids.get(collider.handle)];
  }
  if (!nearest || !solid) return undefined;
  const { timeOfImpact, normal } = nearest;
  return {
    entity: solid.owner,
    collider: solid.entity,
    distance: minDistance + timeOfImpact,
    point: addScaled(origin, direction, timeOfImpact),
    normal: vector(normal.x, normal.y, space.dimensions === 3 ? normal.z : 0),
  };
}

export function overlap(
  context: Context,
  shape: Shape,
  place: Point2D,
  filter: PhysicsFilter,
): Entity[] {
  const { world, space, fresh, solids, rayCasters, meters } = context;
  checkShape('An overlap', shape, space.dimensions);
  const center = readVector("An overlap's position", place, space.dimensions);
  const passes = testOf(context, filter);
  const found = new Set<Entity>();
  const take = (collider: Rapier.Collider): boolean => {
    const solid = solids.get(collider.handle);
    if (solid && passes(collider)) found.add(solid.owner);
    return true;
  };
  for (const piece of space.pieces(shape, vector(meters, meters, meters))) {
    const position = addScaled(scaled(center, meters), piece.position ?? vector(), 1);
    const rotation = space.turn(piece.rotation ?? noTurn());
    world.intersectionsWithShape(position, rotation, piece.shape, take);
    for (const collider of fresh) {
      if (passes(collider) && collider.intersectsShape(piece.shape, position, rotation)) {
        take(collider);
      }
    }
    // Rapier tests only a sphere for overlap with terrain, but it can sweep every shape a little way.
    for (const ground of rayCasters.keys()) {
      if (!passes(ground)) continue;
      const down = scaled(space.up, -1);
      if (ground.castShape(vector(), piece.shape, position, rotation, down, 0, 1e-5, true)) {
        take(ground);
      }
    }
  }
  return [...found].sort((a, b) => a.id - b.id);
}

function testOf(
  { solids }: Context,
  filter: PhysicsFilter,
): (collider: Rapier.Collider) => boolean {
  checkOptionNames('a physics query', filter, FILTER);
  const { ignore, triggers = false } = filter;
  const groups = mask("A query's groups", filter.groups ?? ALL_GROUPS);
  return (collider) => {
    const solid = solids.get(collider.handle);
    if (!solid || solid.feeler === collider || (solid.trigger && !triggers)) return false;
    if (solid.entity === ignore || solid.owner === ignore || !collider.isValid()) return false;
    return ((collider.collisionGroups() >>> 16) & groups) !== 0;
  };
}

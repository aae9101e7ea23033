import { invalidArgument, MortiseError } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { Shape2D, Shape3D, TilesShape } from '../../interfaces/physics.js';
import { readVector, type Dimensions } from '../vectors.js';
import { checkCapsule, finite, kindOf, positive } from './checks.js';

export type Shape = Shape2D | Shape3D;

const ROUND = ['radius', 'height'];
const FIELDS: Record<Dimensions, Record<string, string[]>> = {
  2: {
    box: ['size'],
    circle: ['radius'],
    capsule: ROUND,
    convex: ['points'],
    polyline: ['points', 'closed'],
    tiles: ['map', 'layer', 'solid'],
  },
  3: {
    box: ['size'],
    sphere: ['radius'],
    capsule: ROUND,
    cylinder: ROUND,
    cone: ROUND,
    convex: ['mesh'],
    triangles: ['mesh'],
    terrain: ['field'],
  },
};

/** @param others The names that may stand beside the shape's own. */
export function checkShape(
  owner: string,
  shape: Shape,
  dimensions: Dimensions,
  others: string[] = [],
): void {
  const fields = FIELDS[dimensions][kindOf(owner, shape, 'shape', FIELDS[dimensions])];
  const it = `A ${shape.shape} shape`;
  checkOptionNames(`a ${shape.shape} shape`, shape, ['shape', ...fields, ...others]);
  const given = shape as Partial<Record<string, unknown>>;
  for (const name of ROUND) if (fields.includes(name)) positive(`${it}'s ${name}`, given[name]);
  if (shape.shape === 'capsule') checkCapsule(it, shape.radius, shape.height);
  if (shape.shape === 'tiles') checkTiles(shape);
  if (shape.shape === 'box') {
    const { x, y, z } = readVector(`${it}'s size`, shape.size, dimensions);
    for (const side of [x, y, z].slice(0, dimensions)) positive(`Each side of a box shape`, side);
  }
  if (fields.includes('points')) checkPoints(it, given.points, shape.shape === 'convex' ? 3 : 2);
  if (fields.includes('mesh') && !has(given.mesh, 'attributes') && !has(given.mesh, 'data')) {
    throw invalidArgument(`${it}'s mesh`, 'a Mesh or MeshData', given.mesh);
  }
  if (fields.includes('field') && !has(given.field, 'heightAt')) {
    throw invalidArgument(`${it}'s field`, 'a HeightField', given.field);
  }
}

function has(value: unknown, name: string): boolean {
  return name in Object(value);
}

function checkPoints(it: string, points: unknown, fewest: number): void {
  const numbers = Array.from(Object(points) as ArrayLike<unknown>);
  if (numbers.length < fewest * 2 || numbers.length % 2 > 0) {
    const rule = `x and y for each of ${fewest} or more points`;
    throw invalidArgument(`${it}'s points`, rule, `${numbers.length} numbers`);
  }
  for (const value of numbers) finite(`Each of ${it.toLowerCase()}'s points`, value);
}

function checkTiles({ map, layer, solid }: TilesShape): void {
  if (!has(map, 'tileLayer')) {
    throw invalidArgument("A tiles shape's map", 'the awaited result of TileMaps.load', map);
  }
  if (solid !== undefined && typeof solid !== 'function') {
    throw invalidArgument("A tiles shape's solid", 'a function of a tile', solid);
  }
  if (typeof layer !== 'string') throw invalidArgument("A tiles shape's layer", 'a name', layer);
  map.tileLayer(layer);
  if (map.orientation !== 'orthogonal' && map.orientation !== 'isometric') {
    const advice = 'Draw its walls as objects, and give each a polyline collider.';
    throw new MortiseError(
      'format-unsupported',
      `A ${map.orientation} map cannot be a collider. ${advice}`,
    );
  }
}

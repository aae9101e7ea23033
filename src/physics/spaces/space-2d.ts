import type * as Rapier2D from '@dimforge/rapier2d-compat';
import { invalidArgument } from '../../errors/mortise-error.js';
import type { Shape2D } from '../../interfaces/physics.js';
import { angleOf, cosine, sine } from '../angles.js';
import { Body2D } from '../components/body.js';
import { Character2D } from '../components/character.js';
import { Collider2D } from '../components/collider.js';
import { Joint2D } from '../components/joint.js';
import { turnBy } from '../pose.js';
import { readVector, vector, type Vector } from '../vectors.js';
import { loadRapier } from './load-rapier.js';
import { checkHull, scaledPoints, sizeOf } from './sizes.js';
import type { Piece, Rapier, Space } from './space.js';
import { tileShapes, type PlainShape } from './tile-shapes.js';

/** Where a value passes between Rapier 2D and the code that is typed for 3D. */
const across = (value: unknown) => value as never;

export async function loadSpace2D(): Promise<Space> {
  const rapier = await loadRapier(2, () => import('@dimforge/rapier2d-compat'));
  return {
    rapier: across(rapier),
    dimensions: 2,
    unitsPerMeter: 100,
    up: vector(0, -1, 0),
    body: Body2D,
    collider: Collider2D,
    character: Character2D,
    joint: Joint2D,
    turn: (rotation) => across(angleOf(rotation)),
    spin: ({ z }) => across(z),
    readTurn(source, out) {
      const angle: number = across(source.rotation());
      out.x = out.y = 0;
      out.z = sine(angle / 2);
      out.w = cosine(angle / 2);
    },
    readSpin(body, out) {
      out.z = across(body.angvel());
    },
    pieces: (shape, scale) => pieces2D(rapier, shape as Shape2D, scale),
    unitJoint(type, [first, second], create) {
      // Rapier 2D gives these joints no frames, so they measure the angle between the bodies.
      const angle = angleOf(turnBy({ ...first.frame }, second.frame, -1));
      const { JointData } = rapier;
      if (type === 'hinge') {
        const data: Rapier.JointData = across(JointData.revolute(first.anchor, second.anchor));
        return { joint: create(data), start: angle };
      }
      if (Math.abs(angle) > 1e-3) {
        throw invalidArgument("The angle between a 2D slider's bodies", '0', angle);
      }
      return {
        joint: create(across(JointData.prismatic(first.anchor, second.anchor, first.axis))),
        start: 0,
      };
    },
  };
}

function pieces2D(rapier: typeof Rapier2D, shape: Shape2D, scale: Vector): Piece[] {
  const parts = shape.shape === 'tiles' ? tileShapes(shape) : [{ shape, x: 0, y: 0 }];
  return parts.map(({ shape, x, y }) => ({
    shape: across(plainShape(rapier, shape, scale)),
    position: vector(x * scale.x, y * scale.y),
  }));
}

function plainShape(rapier: typeof Rapier2D, shape: PlainShape, scale: Vector): Rapier2D.Shape {
  const { x, y } = sizeOf(scale);
  switch (shape.shape) {
    case 'box': {
      const size = readVector('A size', shape.size, 2);
      return new rapier.Cuboid((size.x * x) / 2, (size.y * y) / 2);
    }
    case 'circle':
      return new rapier.Ball(shape.radius * Math.max(x, y));
    case 'capsule':
      return new rapier.Capsule(
        Math.max((shape.height * y) / 2 - shape.radius * x, 0),
        shape.radius * x,
      );
    case 'convex':
      checkHull(shape.points, 2);
      return new rapier.ConvexPolygon(scaledPoints(shape.points, scale, 2), false);
    case 'polyline': {
      const count = shape.points.length / 2;
      const length = (shape.closed ? count : count - 1) * 2;
      const ends = Uint32Array.from({ length }, (_, at) => ((at + 1) >> 1) % count);
      return new rapier.Polyline(scaledPoints(shape.points, scale, 2), ends);
    }
  }
}

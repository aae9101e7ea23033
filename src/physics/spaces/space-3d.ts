import type { Shape3D } from '../../interfaces/physics.js';
import { Body3D } from '../components/body.js';
import { Character3D } from '../components/character.js';
import { Collider3D } from '../components/collider.js';
import { Joint3D } from '../components/joint.js';
import { vector } from '../vectors.js';
import { loadRapier } from './load-rapier.js';
import { piece3D } from './pieces-3d.js';
import type { Space } from './space.js';

export async function loadSpace3D(): Promise<Space> {
  const rapier = await loadRapier(3, () => import('@dimforge/rapier3d-compat'));
  return {
    rapier,
    dimensions: 3,
    unitsPerMeter: 1,
    up: vector(0, 1, 0),
    body: Body3D,
    collider: Collider3D,
    character: Character3D,
    joint: Joint3D,
    turn: (rotation) => rotation,
    spin: (spin) => spin,
    readTurn: (source, out) => void source.rotation(out),
    readSpin: (body, out) => void body.angvel(out),
    pieces: (shape, scale) => [piece3D(rapier, shape as Shape3D, scale)],
    unitJoint(type, [first, second], create) {
      const kind = type === 'hinge' ? 'revolute' : 'prismatic';
      const joint = create(rapier.JointData[kind](first.anchor, second.anchor, first.axis));
      joint.setFrameX1(first.frame);
      joint.setFrameX2(second.frame);
      return { joint, start: 0 };
    },
  };
}

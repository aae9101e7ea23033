// A figure of 24 joints and its three clips, as plain arrays that every engine is given.
import { createCylinder } from 'mortise/geometry';
import { seededRandom } from '../seeded-random.js';

const keysPerSecond = 30;

/** Each limb hangs from a joint, and is a chain of equal steps. */
const limbs = [
  { from: 0, step: [0, 0.15, 0], joints: 5 },
  { from: 3, step: [0.15, -0.03, 0], joints: 5 },
  { from: 3, step: [-0.15, -0.03, 0], joints: 5 },
  { from: 0, step: [0.04, -0.24, 0], joints: 4 },
  { from: 0, step: [-0.04, -0.24, 0], joints: 4 },
];

/** Parents first. `offset` is from the parent and `place` from the feet; none is turned at rest. */
export const joints = [{ parent: -1, offset: [0, 1, 0], place: [0, 1, 0] }];
for (const { from, step, joints: count } of limbs) {
  for (let link = 0, parent = from; link < count; link++, parent = joints.length - 1) {
    joints.push({
      parent,
      offset: step,
      place: joints[parent].place.map((x, axis) => x + step[axis]),
    });
  }
}

export const inverseBindMatrices = Float32Array.from(
  joints.flatMap(({ place: [x, y, z] }) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -x, -y, -z, 1]),
);

/** A tube along each bone, 552 triangles in all. Each vertex follows three joints. */
export function createBody() {
  const tube = createCylinder({ radius: 0.06, height: 1, segments: 6 });
  const { position: corners, normal: normals } = tube.attributes;
  const body = { position: [], normal: [], joints: [], weights: [], indices: [] };
  joints.slice(1).forEach(({ parent, offset }, index) => {
    const length = Math.hypot(offset[0], offset[1]);
    const [upX, upY] = [offset[0] / length, offset[1] / length];
    const turn = (x, y, z) => [x * upY + y * upX, y * upY - x * upX, z];
    const first = body.position.length / 3;
    body.indices.push(...Array.from(tube.indices, (vertex) => first + vertex));
    for (let at = 0; at < corners.length; at += 3) {
      const along = corners[at + 1] + 0.5;
      const turned = turn(corners[at], along * length, corners[at + 2]);
      body.position.push(...turned.map((x, axis) => x + joints[parent].place[axis]));
      body.normal.push(...turn(...normals.subarray(at, at + 3)));
      body.joints.push(parent, index + 1, Math.max(joints[parent].parent, 0), 0);
      body.weights.push(0.6, 0.1 + 0.2 * along, 0.3 - 0.2 * along, 0);
    }
  });
  const { indices, ...attributes } = body;
  const entries = Object.entries(attributes).map(([name, values]) => [
    name,
    Float32Array.from(values),
  ]);
  return { attributes: Object.fromEntries(entries), indices: Uint16Array.from(indices) };
}

/** As exporters bake them: every joint has a translation, a rotation and a scale at every key. */
export const clips = [1, 1.4, 2].map((duration, clip) => {
  const random = seededRandom(clip + 1);
  const times = Float32Array.from(
    { length: duration * keysPerSecond + 1 },
    (_, key) => key / keysPerSecond,
  );
  const tracks = joints.flatMap(({ offset }, node) => {
    const [phase, bearing] = [random(), random()].map((share) => share * 2 * Math.PI);
    const track = (property, valueAt) => {
      const waves = Array.from(times, (time) => Math.sin((time / duration) * 2 * Math.PI + phase));
      return {
        node,
        property,
        interpolation: 'linear',
        times,
        values: Float32Array.from(waves.flatMap(valueAt)),
      };
    };
    return [
      track('translation', (wave) => offset.map((x) => x * (1 + wave / 20))),
      track('rotation', (wave) => {
        const sine = Math.sin(wave / 6);
        return [sine * Math.cos(bearing), 0, sine * Math.sin(bearing), Math.cos(wave / 6)];
      }),
      track('scale', (wave) => Array(3).fill(1 + wave / 100)),
    ];
  });
  return { name: `clip ${clip}`, duration: times.at(-1), tracks };
});

/** Where each stands, and what it plays. They fill the camera's view. */
export function createCrowd(count) {
  const random = seededRandom(9);
  const side = Math.ceil(Math.sqrt(count));
  const spacing = 56 / side;
  return Array.from({ length: count }, (_, index) => ({
    position: [((index % side) + 0.5) * spacing - 28, Math.floor(index / side) * spacing - 28, 0],
    scale: spacing / 1.9,
    clip: index % clips.length,
    time: random(),
  }));
}

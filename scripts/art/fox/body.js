import { curve, lathe } from '../lathe.js';
import { placeOf, SIDES } from './skeleton.js';
import { SkinnedMesh } from './skinned-mesh.js';

const ORANGE = 0xf07820;
const CREAM = 0xfff2dc;
const BROWN = 0x47281e;
const BLACK = 0x160e10;
const ARM_SLOPE = Math.atan(0.5);

/** The fox's three meshes. `detail` scales the number of their rows and columns. */
export function foxMeshes(detail) {
  const spin = (rows, columns, pointAt) =>
    lathe(curve(Math.ceil(rows * detail), pointAt), Math.ceil(columns * detail));
  /** From −1 to 1 along Y. `girth` reshapes it, by height. */
  const egg = (rows, girth = () => 1) =>
    spin(rows, rows * 1.4, (t) => {
      const height = -Math.cos(t * Math.PI);
      return [Math.sin(t * Math.PI) * girth(height), height];
    });
  /** Hangs from the origin, with enough rows to bend. */
  const limb = (length, low, high) =>
    spin(10, 12, (t) => [
      (low + (high - low) * t) * Math.sqrt(1 - (2 * t - 1) ** 8),
      (t - 1) * length + 0.04,
    ]);
  const ring = (radius, thickness) =>
    spin(8, 18, (t) => [
      radius + thickness * Math.sin(t * 2 * Math.PI),
      -thickness * Math.cos(t * 2 * Math.PI),
    ]);
  const shapes = { spin, egg, limb, ring };
  return { Fur: fur(shapes), Jumper: jumper(shapes), Face: face(shapes) };
}

function fur({ egg, limb }) {
  const mesh = new SkinnedMesh();
  const snout = egg(10, (y) => 1 - 0.35 * y);
  const brush = egg(14, (y) => 1 + 0.25 * y - 0.35 * y * y);
  const ear = egg(8, (y) => 1 - 0.6 * y);
  mesh
    .add(egg(16), ['Head'], ORANGE, { at: [0, 1, 0], scale: [0.235, 0.195, 0.2] })
    .add(snout, ['Head'], CREAM, {
      at: [0, 0.945, 0.17],
      turn: [Math.PI / 2, 0, 0],
      scale: [0.09, 0.12, 0.062],
    })
    .add(egg(6), ['Head'], BLACK, { at: [0, 0.968, 0.28], scale: [0.032, 0.023, 0.024] })
    .add(egg(8), ['Hips'], ORANGE, { at: [0, 0.47, 0], scale: [0.165, 0.11, 0.135] })
    .add(brush, ['Tail', 'TailMiddle', 'TailTip'], ([, y]) => (y > 0.5 ? CREAM : ORANGE), {
      at: [0, 0.55, -0.37],
      turn: [-1.25, 0, 0],
      scale: [0.12, 0.31, 0.12],
    });
  for (const [side, x] of SIDES) {
    const leg = [`${side}Thigh`, `${side}Shin`];
    mesh
      .add(snout, ['Head'], CREAM, {
        at: [0.125 * x, 0.925, 0.065],
        turn: [0, 0.45 * x, -1.65 * x],
        scale: [0.075, 0.15, 0.1],
      })
      .add(ear, [`${side}Ear`], ([, y]) => (y > 0.6 ? BROWN : ORANGE), {
        at: [0.155 * x, 1.2, -0.01],
        turn: [0, 0, -0.35 * x],
        scale: [0.08, 0.15, 0.04],
      })
      .add(ear, [`${side}Ear`], CREAM, {
        at: [0.152 * x, 1.19, 0.018],
        turn: [-0.12, 0, -0.35 * x],
        scale: [0.046, 0.092, 0.024],
      })
      .add(egg(6), [`${side}Hand`], BROWN, { at: [0.28 * x, 0.48, 0], scale: [0.05, 0.058, 0.055] })
      .add(limb(0.46, 0.042, 0.078), leg, ([, y]) => (y < -0.25 ? BROWN : ORANGE), {
        at: placeOf(leg[0]),
      })
      .add(egg(8), [`${side}Foot`], BROWN, {
        at: [0.09 * x, 0.046, 0.035],
        scale: [0.06, 0.048, 0.1],
      });
  }
  return mesh;
}

/** In greys, so that its material or a tint gives the colour. */
function jumper({ spin, limb, ring }) {
  const mesh = new SkinnedMesh();
  const back = ['Hips', 'Spine', 'Chest'];
  const trunk = spin(14, 18, (t) => [(0.185 - 0.055 * t) * Math.sqrt(1 - t ** 8), t * 0.38]);
  const stripe = ([, y]) => (y > 0.14 && y < 0.22 ? 0xffffff : 0xb4b4b4);
  mesh
    .add(trunk, back, stripe, { at: [0, 0.47, 0], scale: [1, 1, 0.85] })
    .add(ring(0.168, 0.026), back, 0xffffff, { at: [0, 0.47, 0], scale: [1, 1, 0.85] })
    .add(ring(0.105, 0.042), ['Chest'], 0xffffff, { at: [0, 0.81, 0] });
  for (const [side, x] of SIDES) {
    mesh.add(limb(0.33, 0.05, 0.06), [`${side}Arm`, `${side}Forearm`], 0xb4b4b4, {
      at: placeOf(`${side}Arm`),
      turn: [0, 0, ARM_SLOPE * x],
    });
  }
  return mesh;
}

/** A mesh of its own, so that the rest carries no morph targets. */
function face({ egg }) {
  const mesh = new SkinnedMesh(['smile', 'blink']);
  mesh.add(egg(8), ['Head'], 0x701c28, {
    at: [0, 0.905, 0.222],
    turn: [0.75, 0, 0],
    scale: [0.036, 0.006, 0.018],
    morphs: { smile: ([x, y, z]) => [x * 1.7, y * 4.5 + x * x * 3 - 1.5, z * 1.3 - x * x] },
  });
  for (const [, side] of SIDES) {
    mesh
      .add(egg(8), ['Head'], BLACK, {
        at: [0.092 * side, 1.04, 0.172],
        turn: [-0.2, 0.4 * side, 0],
        scale: [0.028, 0.04, 0.02],
        morphs: {
          smile: ([x, y, z]) => [x * 1.15, y * 0.6 + 0.3 - x * x * 0.5, z],
          blink: ([x, y, z]) => [x * 1.15, y * 0.4, z],
        },
      })
      .add(egg(6), ['Head'], 0xffffff, {
        at: [0.092 * side + 0.008, 1.056, 0.186 - 0.003 * side],
        scale: [0.009, 0.009, 0.006],
        morphs: { blink: ([x, y, z]) => [x, y - 1, z - 3] },
      });
  }
  return mesh;
}

// A pose maps joints to radians about X, Y and Z, and may have a `shift` of the hips.
import { LEG_LENGTH, SIDES } from './skeleton.js';

const sin = (turns) => Math.sin(turns * 2 * Math.PI);
const cos = (turns) => Math.cos(turns * 2 * Math.PI);

/** Bends a leg so that its ankle is that far ahead of the hip, and below it. */
function reach(side, ahead, below, toesDown = 0) {
  const aim = Math.atan2(ahead, below);
  const bend = Math.acos(Math.min(Math.hypot(ahead, below) / LEG_LENGTH, 1));
  return {
    [`${side}Thigh`]: [-aim - bend, 0, 0],
    [`${side}Shin`]: [2 * bend, 0, 0],
    [`${side}Foot`]: [aim - bend + toesDown, 0, 0],
  };
}

const tail = (t, lift, sway) => ({
  Tail: [lift, sway * sin(t), 0],
  TailMiddle: [0.25, sway * sin(t - 0.15), 0],
  TailTip: [0.25, sway * sin(t - 0.3), 0],
});

function idle(t) {
  const crouch = 0.012 - 0.008 * cos(t);
  const pose = {
    shift: [0, -crouch, 0],
    Spine: [0, 0, 0.02 * sin(t)],
    Chest: [-0.03 * cos(t), 0, 0],
    Head: [0.03 * cos(t - 0.1), 0, -0.05 * sin(t)],
    ...tail(t, 0, 0.35),
  };
  for (const [side, x] of SIDES) {
    Object.assign(pose, reach(side, 0, LEG_LENGTH - crouch), {
      [`${side}Ear`]: [0, 0, -0.3 * x * sin((t + 0.15 * x) / 2) ** 40],
      [`${side}Arm`]: [0.05, 0, 0.04 * x * cos(t)],
      [`${side}Forearm`]: [-0.45, 0, 0],
    });
  }
  return pose;
}

/**
 * The left foot lands at 0 and the right at a half, in every gait, so that they blend.
 * A foot is down for the share `contact` of the `stride`, and does not slide.
 */
const gait =
  ({ stride, contact, lift, crouchAt, lean, swing, elbow }) =>
  (t) => {
    const crouch = crouchAt(t);
    const pose = {
      shift: [0, -crouch, stride * t],
      Spine: [lean, 0.1 * swing * cos(t), 0.04 * sin(t)],
      Chest: [0, 0.2 * swing * cos(t), 0],
      Head: [-0.7 * lean + 0.04 * sin(2 * t), -0.25 * swing * cos(t), -0.04 * sin(t)],
      ...tail(t, -lean + 0.1 * sin(2 * t), 0.25),
    };
    for (const [side, x] of SIDES) {
      const phase = (t + (x > 0 ? 0 : 0.5)) % 1;
      const flight = Math.max((phase - contact) / (1 - contact), 0);
      const ahead = stride * (contact / 2 - phase + (1 - cos(flight / 2)) / 2);
      const height = sin(flight / 2);
      Object.assign(pose, reach(side, ahead, LEG_LENGTH - crouch - lift * height, 0.6 * height), {
        [`${side}Ear`]: [-1.5 * lean + 0.15 * swing * sin(2 * t - 0.2), 0, 0],
        [`${side}Arm`]: [swing * cos(phase), 0, 0],
        [`${side}Forearm`]: [-elbow + 0.2 * cos(phase - 0.1), 0, 0],
      });
    }
    return pose;
  };

const walk = gait({
  stride: 0.62,
  contact: 0.55,
  lift: 0.07,
  crouchAt: (t) => 0.027 + 0.017 * cos(2 * t),
  lean: 0.05,
  swing: 0.5,
  elbow: 0.55,
});

const run = gait({
  stride: 1.1,
  contact: 0.3,
  lift: 0.17,
  crouchAt: (t) => 0.045 + 0.03 * cos(2 * t - 0.25),
  lean: 0.26,
  swing: 0.85,
  elbow: 1.25,
});

const wave = (t) => ({
  ...idle(t),
  Head: [-0.05, 0, -0.14 + 0.04 * sin(t)],
  RightArm: [0, 0.35, -1.55 + 0.08 * sin(3 * t)],
  RightForearm: [0, 0, -0.6 + 0.35 * sin(3 * t - 0.1)],
  RightHand: [0, 0, 0.3 * sin(3 * t - 0.2)],
});

/** It starts at rest, so it can be added to any other. */
function lookAround(t) {
  const glance = Math.tanh(2.5 * sin(t));
  return { Chest: [0, 0.3 * glance, 0], Head: [-0.15 * glance ** 2, 0.65 * glance, 0] };
}

/** `poseAt` takes the share of the clip that has passed. */
export const CLIPS = [
  { name: 'Idle', duration: 2.4, steps: 32, poseAt: idle },
  { name: 'Walk', duration: 0.8, steps: 24, poseAt: walk },
  { name: 'Run', duration: 0.5, steps: 24, poseAt: run },
  { name: 'Wave', duration: 1.8, steps: 36, poseAt: wave },
  { name: 'LookAround', duration: 4, steps: 32, poseAt: lookAround },
];

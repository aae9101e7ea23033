// The fox faces +Z, so its left is +X. No joint is turned at rest.

export const SIDES = [
  ['Left', 1],
  ['Right', -1],
];

/** Each joint's name, parent and place in the model. Parents come first. */
export const JOINTS = [
  ['Hips', undefined, [0, 0.46, 0]],
  ['Spine', 'Hips', [0, 0.54, 0]],
  ['Chest', 'Spine', [0, 0.68, 0]],
  ['Head', 'Chest', [0, 0.84, 0]],
  ['Tail', 'Hips', [0, 0.46, -0.1]],
  ['TailMiddle', 'Tail', [0, 0.52, -0.28]],
  ['TailTip', 'TailMiddle', [0, 0.58, -0.46]],
  ...SIDES.flatMap(([side, x]) => [
    [`${side}Ear`, 'Head', [0.13 * x, 1.13, -0.01]],
    [`${side}Arm`, 'Chest', [0.14 * x, 0.76, 0]],
    [`${side}Forearm`, `${side}Arm`, [0.205 * x, 0.63, 0]],
    [`${side}Hand`, `${side}Forearm`, [0.27 * x, 0.5, 0]],
    [`${side}Thigh`, 'Hips', [0.09 * x, 0.44, 0]],
    [`${side}Shin`, `${side}Thigh`, [0.09 * x, 0.25, 0]],
    [`${side}Foot`, `${side}Shin`, [0.09 * x, 0.06, 0]],
  ]),
].map(([name, parent, at]) => ({ name, parent, at }));

/** From hip to ankle, with the knee half way. */
export const LEG_LENGTH = 0.38;

export const jointIndex = (name) => JOINTS.findIndex((joint) => joint.name === name);
export const placeOf = (name) => JOINTS[jointIndex(name)].at;

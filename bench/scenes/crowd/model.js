// The character as Mortise describes a model.
import { clips, createBody, inverseBindMatrices, joints } from './character.js';

const atRest = { name: '', translation: [0, 0, 0], rotation: [0, 0, 0, 1], scale: [1, 1, 1] };

export const model = {
  nodes: [
    ...joints.map(({ parent, offset }) => ({
      ...atRest,
      translation: offset,
      parent: parent < 0 ? undefined : parent,
    })),
    { ...atRest, mesh: 0, skin: 0 },
  ],
  meshes: [{ name: 'body', parts: [{ data: createBody(), material: 0 }] }],
  materials: [{ name: 'plain' }],
  skins: [{ name: '', joints: [...joints.keys()], inverseBindMatrices }],
  clips,
  ...{ images: [], cameras: [], lights: [], warnings: [] },
};

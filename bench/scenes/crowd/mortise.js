// The plain way: a model is spawned for each character, and its Animator plays a clip.
import { Animator, models, Models, World } from 'mortise';
import { createMortiseStage } from '../meshes/mortise-stage.js';
import { clips, createBody, createCrowd, inverseBindMatrices, joints } from './character.js';
import { characterCount } from './scene.js';

const atRest = { name: '', translation: [0, 0, 0], rotation: [0, 0, 0, 1], scale: [1, 1, 1] };

const model = {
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

export async function setUp(canvas, count = characterCount) {
  const stage = await createMortiseStage(canvas, [], undefined, undefined, [models]);
  const effectFactory = { create: () => stage.materials[0] };
  const prefab = await stage.engine.get(Models).create(model, { effectFactory });
  for (const { position, scale, clip, time } of createCrowd(count)) {
    const character = prefab.spawn(stage.engine.get(World));
    character.position.set(...position);
    character.scale.set(scale, scale, scale);
    character.get(Animator).play(clip, { time });
  }
  return stage;
}

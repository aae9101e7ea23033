// The plain way: a model is spawned for each character, and its Animator plays a clip.
import { Animator, models, Models, World } from 'mortise';
import { createMortiseStage } from '../meshes/mortise-stage.js';
import { createCrowd } from './character.js';
import { model } from './model.js';
import { characterCount } from './scene.js';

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

import { Animator, MeshInstance, ModelNodes, Morphs, PointLight, World } from 'mortise';
import { expect, it } from 'vitest';
import { Footprints } from '../../examples/character/footprints.js';
import { Fox } from '../../examples/character/fox.js';
import { exampleOnMock } from './support.js';

const placeOf = (entity) => [...entity.getWorldMatrix(new Float32Array(16))].slice(12, 15);
const distance = (from, to) => Math.hypot(...from.map((value, axis) => value - to[axis]));

async function openCharacter(pace = 1) {
  const { engine } = await exampleOnMock('character', { width: 0, height: 0 });
  const fox = engine.get(Fox);
  fox.gait.pace = pace;
  return { engine, fox, bone: (name) => fox.entity.get(ModelNodes).named(name) };
}

it.each([
  { pace: 0, speed: 0, steps: 0 },
  { pace: 1, speed: 0.62 / 0.8, steps: 10 },
  { pace: 1.5, speed: 0.86 / 0.65, steps: 13 },
  { pace: 2, speed: 1.1 / 0.5, steps: 16 },
])('goes round its circle at pace $pace, with $steps steps', async ({ pace, speed, steps }) => {
  const { engine, fox } = await openCharacter(pace);
  let metres = 0;
  for (let frame = 0; frame < 240; frame++) {
    const before = placeOf(fox.entity);
    engine.step();
    metres += distance(before, placeOf(fox.entity));
  }
  expect(metres / 4).toBeCloseTo(speed, 1);
  expect(Math.hypot(...placeOf(fox.entity))).toBeCloseTo(2, 1);
  expect(engine.get(Footprints).steps).toBe(steps);
});

it('keeps the walk and the run in step as the pace changes', async () => {
  const { engine, fox } = await openCharacter();
  for (const pace of [0.3, 2, 0, 1.4]) {
    fox.gait.pace = pace;
    engine.step(25);
  }
  const [, walk, run] = fox.entity.get(Animator).layers[0].playbacks;
  expect(walk.time).toBeGreaterThan(1);
  expect(walk.time / walk.clip.duration).toBeCloseTo(run.time / run.clip.duration, 6);
});

it('plants a foot on its print, where it stays', async () => {
  const { engine, bone } = await openCharacter();
  engine.step(3);
  const prints = engine.get(World).query(MeshInstance);
  const print = placeOf([...prints].find(([{ name }]) => name === 'footprint')[0]);
  for (let look = 0; look < 3; look++) {
    expect(distance(placeOf(bone('LeftFoot')), [print[0], 0.06, print[2]])).toBeLessThan(0.03);
    engine.step(8);
  }
});

it('walks on the spot without root motion', async () => {
  const { engine, fox, bone } = await openCharacter();
  fox.travels = false;
  engine.step(40);
  expect(distance(placeOf(bone('Hips')), [-2, 0.44, 0])).toBeLessThan(0.03);
  expect(engine.get(Footprints).steps).toBe(2);
});

it.each([
  ['waves', { waving: true, weight: 0 }, ['RightArm', 'RightForearm', 'RightHand']],
  ['looks about', { waving: false, weight: 1 }, ['Chest', 'Head']],
])('%s with only those bones, as it walks', async (_, gestures, bones) => {
  async function turns({ waving, weight }) {
    const { engine, fox } = await openCharacter();
    fox.gestures.waving = waving;
    fox.gestures.looking.weight = weight;
    engine.step(50);
    return fox.entity.get(ModelNodes).all.map(({ name, rotation: { x, y, z } }) => ({
      name,
      turn: [x, y, z],
    }));
  }
  const plain = await turns({ waving: false, weight: 0 });
  const changed = (await turns(gestures)).filter(
    ({ turn }, at) => distance(turn, plain[at].turn) > 1e-4,
  );
  expect(changed.map(({ name }) => name)).toEqual(bones);
});

it('smiles as it is told, and blinks by itself', async () => {
  const { engine, fox, bone } = await openCharacter();
  const morphs = bone('Face').get(Morphs);
  fox.face.smile = 0.25;
  engine.step(6);
  expect(morphs.get('smile')).toBe(0.25);
  expect(morphs.get('blink')).toBeCloseTo(1);
  engine.step(10);
  expect(morphs.get('blink')).toBeCloseTo(0);
});

it('carries the lantern in its hand', async () => {
  const { engine, bone } = await openCharacter(2);
  const lantern = engine.get(World).query(PointLight).first;
  const reach = () => distance(placeOf(lantern), placeOf(bone('LeftHand')));
  const [start, startReach] = [placeOf(lantern), reach()];
  engine.step(50);
  expect(distance(start, placeOf(lantern))).toBeGreaterThan(1);
  expect(reach()).toBeCloseTo(startReach, 4);
});

import { join } from 'node:path';
import { AnimatedSprite, Camera2D, Device, Label, Surface, World } from 'mortise';
import { describe, expect, it } from 'vitest';
import { Battle } from '../../examples/strategy/army/battle.js';
import { Keep } from '../../examples/strategy/army/keep.js';
import { Soldier, SPACING } from '../../examples/strategy/army/soldier.js';
import { Selection } from '../../examples/strategy/command/selection.js';
import { game } from '../../examples/strategy/game.js';
import { Island } from '../../examples/strategy/island.js';
import { Minimap } from '../../examples/strategy/screen/minimap.js';
import { onDawn } from '../support/engines.js';
import { expectColor, keepPicture, pixelAt } from '../support/pictures.js';
import { exampleOnMock, EXAMPLES } from './support.js';

const SCREEN = { width: 800, height: 600 };
const BOX = [
  { x: 480, y: 480 },
  { x: 200, y: 130 },
];
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

function commanding({ engine, host }) {
  engine.step();
  const { input } = host;
  const moveTo = ({ x, y }) => {
    input.movePointer(x, y);
    engine.step();
  };
  return {
    ...{ engine, host, input, moveTo },
    camera: engine.get(Camera2D),
    soldiers: Array.from(engine.get(World).query(Soldier), ([, soldier]) => soldier),
    selected: () => engine.get(Selection).soldiers,
    click(button: string, { x, y }) {
      input.movePointer(x, y);
      input.tap(button);
      engine.step(2);
    },
    tap({ x, y }) {
      input.touch(1, x, y);
      input.lift(1, x, y);
      engine.step(2);
    },
    drag(button: string, [from, to]) {
      moveTo(from);
      input.press(button);
      moveTo(to);
      input.release(button);
      engine.step();
    },
    /** With nothing drawn, which is quicker. */
    wait(seconds: number) {
      host.window.resize(0, 0);
      engine.step(seconds * 60);
      host.window.resize(SCREEN.width, SCREEN.height);
      engine.step();
    },
  };
}

const open = async () => commanding(await exampleOnMock('strategy', SCREEN));

it("spawns the map's keeps and 10,000 soldiers, who all move, on foot or by boat", async () => {
  const { engine, soldiers } = await open();
  const world = engine.get(World);
  const before = soldiers.map(({ position }) => position.x);
  engine.step(3);
  expect(soldiers.filter(({ position }, at) => position.x !== before[at])).toHaveLength(10_000);

  const clips = Array.from(world.query(AnimatedSprite), ([, { playback }]) => playback.clip.name);
  expect(new Set(clips)).toEqual(new Set(['blue walk', 'blue sail', 'red walk', 'red sail']));
  const names = Array.from(world.query(Keep), ([keep]) => keep.children[0].get(Label).text);
  expect(names).toEqual(['Westwatch', 'Eastmarch', 'Bluehaven', 'Redcliff']);
});

it('draws the world in one call and the HUD in another, whatever is selected', async () => {
  const { host, input, selected, drag, click, moveTo } = await open();
  const quads = () => host.gpu.lastFrame.draws.map(({ count }) => count / 6);
  moveTo(BOX[0]);
  const plain = quads();
  drag('MouseLeft', BOX);
  click('MouseRight', { x: 100, y: 400 });
  input.press('MouseLeft');
  BOX.forEach(moveTo);

  expect([plain.length, quads().length]).toEqual([2, 2]);
  // A ring, a spot and the two parts of a bar for each.
  expect(quads()[0]).toBeGreaterThan(plain[0] + 4 * selected().length);
});

it('wounds only those who meet the enemy, and replaces the fallen', async () => {
  const { engine, soldiers, wait } = await open();
  wait(10);
  const middle = engine.get(Island).bounds.width / 2;
  const wounded = soldiers.filter(({ health }) => health < 1);
  expect(wounded.length).toBeGreaterThan(200);
  expect(wounded.filter(({ position }) => Math.abs(position.x - middle) > 400)).toEqual([]);
  expect(engine.get(Battle).fallen.red).toBeGreaterThan(0);
  expect(soldiers.every(({ health }) => health > 0)).toBe(true);
});

describe('selection', () => {
  it('takes the blue soldiers in a box dragged up and left, and no others', async () => {
    const { camera, soldiers, selected, drag } = await open();
    drag('MouseLeft', BOX);
    const inside = soldiers.filter(({ position }) => {
      const { x, y } = camera.worldToScreen(position);
      return x >= 200 && x <= 480 && y >= 130 && y <= 480;
    });
    const blue = inside.filter(({ team }) => team === 'blue');
    expect(blue.length).toBeGreaterThan(50);
    expect(inside.length).toBeGreaterThan(blue.length);
    expect(selected()).toHaveLength(blue.length);
    expect(blue.every((soldier) => soldier.selected)).toBe(true);
  });

  it('takes one by a click, and lets go by a click on open ground', async () => {
    const { camera, soldiers, selected, click } = await open();
    const one = soldiers.find(({ position }) => apart(position, camera.position) < 250);
    click('MouseLeft', camera.worldToScreen(one.position));
    expect([selected().length, one.selected]).toEqual([1, true]);
    click('MouseLeft', { x: 400, y: 300 });
    expect([selected().length, one.selected]).toEqual([0, false]);
  });
});

describe('an order', () => {
  it('brings the selection to a halt around the place, each with room to stand', async () => {
    const { camera, soldiers, selected, drag, click, wait } = await open();
    drag('MouseLeft', BOX);
    const place = camera.screenToWorld({ x: 60, y: 330 });
    click('MouseRight', { x: 60, y: 330 });
    wait(6);

    const spots = selected().map(({ position }) => position.toJSON());
    const mean = (axis) => spots.reduce((sum, spot) => sum + spot[axis], 0) / spots.length;
    const gaps = spots.flatMap((spot, at) => spots.slice(0, at).map((next) => apart(spot, next)));
    expect(apart({ x: mean('x'), y: mean('y') }, place)).toBeLessThan(SPACING);
    expect(Math.min(...gaps)).toBeCloseTo(SPACING, 1);
    expect(selected().filter(({ moving }) => moving)).toHaveLength(0);
    expect(soldiers.filter(({ detached }) => detached)).toHaveLength(spots.length);
  });

  it('keeps the formation on the map', async () => {
    const { camera, selected, drag, click } = await open();
    drag('MouseLeft', BOX);
    camera.position = { x: 0, y: 0 };
    click('MouseRight', { x: 1, y: 1 });
    const nearest = Math.min(...selected().flatMap(({ goal }) => [goal.x, goal.y]));
    expect(nearest).toBeGreaterThan(0);
    expect(nearest).toBeLessThan(2 * SPACING);
  });

  it('is given by a tap, after a tap on a soldier', async () => {
    const { camera, soldiers, tap } = await open();
    const one = soldiers.find(({ position }) => apart(position, camera.position) < 250);
    tap(camera.worldToScreen(one.position));
    tap({ x: 400, y: 300 });
    expect(apart(one.goal, camera.position)).toBeCloseTo(0);
  });
});

describe('the camera', () => {
  it('goes to the place clicked on the minimap, and keeps the selection', async () => {
    const { engine, camera, selected, drag, click } = await open();
    drag('MouseLeft', BOX);
    const chosen = selected();
    const { x, y, width, height } = engine.get(Minimap).camera.scissor;
    const { bounds } = engine.get(Island);
    click('MouseLeft', { x: x + width / 4, y: y + height * 0.75 });
    expect(apart(camera.position, { x: bounds.width / 4, y: bounds.height * 0.75 })).toBeLessThan(
      30,
    );
    expect(selected() === chosen).toBe(true);
  });

  it('pans by a right drag, which is no order', async () => {
    const { camera, selected, drag } = await open();
    drag('MouseLeft', BOX);
    const grabbed = camera.screenToWorld(BOX[0]);
    drag('MouseRight', BOX);
    expect(apart(camera.screenToWorld(BOX[1]), grabbed)).toBeCloseTo(0);
    expect(selected().some(({ detached }) => detached)).toBe(false);
  });

  it('keeps the ground under two fingers, and selects nothing', async () => {
    const { engine, input, camera, selected } = await open();
    const under = (...xs) => xs.map((x) => camera.screenToWorld({ x, y: 300 }).x.toFixed(1));
    const held = under(300, 400);
    for (const xs of [
      [300, 400],
      [150, 350],
    ]) {
      xs.forEach((x, id) => input.touch(id, x, 300));
      engine.step();
    }
    [150, 350].forEach((x, id) => input.lift(id, x, 300));
    engine.step(2);
    expect(under(150, 350)).toEqual(held);
    expect(selected()).toHaveLength(0);
  });

  it('stops at the edge of the map, by keys and by wheel', async () => {
    const { engine, input, camera } = await open();
    camera.position = { x: 700, y: 2000 };
    input.press('KeyA');
    engine.step(20);
    expect(camera.visible.x).toBeCloseTo(0);
    input.scroll(0, 5000);
    engine.step();
    expect(camera.visible.height).toBeCloseTo(engine.get(Island).bounds.height);
  });
});

it('shows sea, grass, a health bar and the minimap in their places, on a new device too', async () => {
  const root = join(EXAMPLES, 'strategy');
  const { engine, camera, soldiers } = commanding(
    await onDawn({ modules: [game] }, { root, ...SCREEN }),
  );
  const small = engine.get(Minimap).camera;
  const one = soldiers[4000];
  const look = async () => {
    camera.zoom = 2;
    camera.position = one.position;
    one.health = 0.6;
    engine.step();
    const picture = await engine.get(Surface).read();
    keepPicture('strategy', picture);
    const at = (view, x, y) => {
      const point = view.worldToScreen({ x, y });
      return pixelAt(picture, Math.floor(point.x), Math.floor(point.y));
    };
    const strongest = ([r, g, b]) => ['red', 'green', 'blue'][[r, g, b].indexOf(Math.max(r, g, b))];

    const { x, y } = one.position;
    expectColor(at(camera, x - 4, y - 16), [0xf0, 0xe0, 0x4a, 255]);
    expectColor(at(camera, x + 5, y - 16), [0x10, 0x14, 0x2a, 255]);
    expect(strongest(at(small, 150, 150))).toBe('blue');
    expect(strongest(at(small, 2560, 2300))).toBe('green');
    const { visible } = camera;
    expectColor(at(small, x, visible.y + 0.75 / small.zoom), [255, 255, 255, 255], 70);
  };
  await look();
  const device = engine.get(Device);
  device.gpu.destroy();
  await device.gpu.lost;
  await device.recover();
  await look();
});

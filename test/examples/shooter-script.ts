import { Clock, Scenes, World, type ComponentType, type Engine } from 'mortise';
import { Enemy } from '../../examples/shooter/enemies/enemy.js';
import { Orb } from '../../examples/shooter/enemies/orb.js';
import { Scoreboard } from '../../examples/shooter/rules/scoreboard.js';
import { Ship } from '../../examples/shooter/ship/ship.js';

// One scripted game, for every host to play.

export const SEED = 7;
export const SIZE = { width: 500, height: 600 };

/** A key to hold, and for how many steps. Z does nothing, and fire is held throughout. */
const MOVES: readonly (readonly [key: string, steps: number])[] = [
  ['Enter', 170],
  ['ArrowLeft', 20],
  ['ArrowRight', 35],
  ['KeyZ', 140],
  ['ArrowLeft', 25],
  ['ArrowUp', 10],
  ['KeyZ', 150],
  ['ArrowRight', 15],
  ['KeyZ', 425],
];

export interface Player {
  press(key: string): unknown;
  release(key: string): unknown;
  step(steps: number): unknown;
}

export async function playScript(player: Player): Promise<void> {
  await player.press('Space');
  for (const [key, steps] of MOVES) {
    await player.press(key);
    await player.step(steps);
    await player.release(key);
  }
}

export function stateOf(engine: Engine) {
  const { score, lives, wave } = engine.get(Scoreboard);
  // Rounded, because JavaScript engines may differ in the last bit of a sine.
  const places = (type: ComponentType) =>
    [...engine.get(World).query(type)].map(([{ position }]) => ({
      x: Math.round(position.x * 100) / 100,
      y: Math.round(position.y * 100) / 100,
    }));
  const scene = engine.get(Scenes).current;
  return {
    scene,
    score,
    lives,
    wave,
    ships: places(Ship),
    enemies: places(Enemy),
    orbs: places(Orb),
  };
}

/** Draws only the last of the steps, to spare a software GPU. */
export function stepUnseen(engine: Engine, steps: number): void {
  for (let step = 1; step <= steps; step++) {
    if (step < steps) engine.get(Clock).suppressDraw();
    engine.step();
  }
}

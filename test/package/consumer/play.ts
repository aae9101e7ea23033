import { createEngine, screenshots, Surface, type Module } from 'mortise';
import { Cars, game } from './game.js';

/** Plays three frames, and gives the red of the first five pixels. */
export async function play(host: Module): Promise<number[]> {
  const engine = await createEngine({ host, modules: [game, screenshots] });
  engine.get(Cars).create();
  engine.step(3);
  const { data } = await engine.get(Surface).read();
  await engine.dispose();
  return [0, 1, 2, 3, 4].map((x) => data[x * 4]);
}

import {
  bind,
  Clock,
  contribute,
  defineModule,
  defineScene,
  Input,
  Random,
  random,
  saves,
  SaveStore,
  Scenes,
  Surface,
  Systems,
  token,
  World,
  type Binding,
  type Engine,
  type Save,
  type System,
} from 'mortise';
import { replay, type ReplayOptions } from 'mortise/testing';
import { onTestFinished } from 'vitest';

export const SPEED: Save<number> = { name: 'speed', version: 1, initial: 60 };
const Speed = token<number>('Speed');
/** Loads the second scene. */
export const LoadCave = token<() => Promise<unknown>>('LoadCave');
/** All that the game saw, update by update. */
export const Trace = token<unknown[]>('Trace');

function walk(...[world, clock, input, dice, surface, scenes, speed, trace]: Services): System {
  const { position } = world.create();
  const note = (phase: string) => {
    const { width, height, pixelRatio } = surface;
    const view = [width, height, pixelRatio, input.pointer.x, input.pointer.wheelY];
    const controls = [input.pressed('Space'), input.touches.length, input.pointerLocked];
    trace.push([phase, clock.frame, clock.time, scenes.current, position.x, ...view, ...controls]);
  };
  return {
    fixedUpdate: () => note('fixed'),
    pausedUpdate: () => note('paused'),
    update() {
      const push = Number(input.down('KeyD')) + input.axis('GamepadLeftX');
      position.x += push * speed * clock.delta;
      if (input.pressed('Space')) position.y = dice.range(0, 100);
      if (input.pressed('Enter')) void scenes.switchTo('cave');
      note('update');
    },
  };
}
type Services = [World, Clock, Input, Random, Surface, Scenes, number, unknown[]];

/** A small game that depends on everything that a recording holds. */
export const walker = defineModule({
  name: 'walker',
  needs: [random, saves],
  bindings: [
    bind(Trace).toResult(() => []),
    bind(LoadCave).toValue(() => Promise.resolve()),
    bind(Speed).toAsyncResult((store) => store.read(SPEED), [SaveStore]),
    contribute(Systems)
      .toResult(walk, [World, Clock, Input, Random, Surface, Scenes, Speed, Trace])
      .perScene(),
  ],
  scenes: [
    defineScene({ name: 'field' }),
    defineScene({
      name: 'cave',
      bindings: [bind(token<unknown>('Cave')).toAsyncResult((load) => load(), [LoadCave])],
    }),
  ],
});

export function withBindings(...bindings: Binding[]) {
  return defineModule({ name: 'extra', needs: [walker], bindings });
}

export async function replayed(file: string | Uint8Array, options: ReplayOptions = {}) {
  const result = await replay(file, { modules: [walker], ...options });
  onTestFinished(() => result.engine.dispose());
  return result;
}

export const traceOf = (engine: Engine) => engine.get(Trace);
export const pause = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

import {
  Assets,
  bind,
  CubeTextures,
  Device,
  Effects,
  Input,
  Scenes,
  TextureCache,
  World,
  type Binding,
  type Engine,
} from 'mortise';
import { HeightField } from 'mortise/geometry';
import { MockGpu, testHost } from 'mortise/testing';
import { expect } from 'vitest';
import { StillLife } from '../../examples/radiance/still-life.js';
import { Sky } from '../../examples/showcase/assets.js';
import { Sounds } from '../../examples/showcase/effects/sounds.js';
import { paintSky } from '../../examples/showcase/world/sky.js';
import { Sky as Afternoon } from '../../examples/terrain/game.js';
import { PaintedField } from '../../examples/terrain/paint.js';
import { paintSky as paintAfternoon } from '../../examples/terrain/sky.js';
import { settle } from '../support/async.js';
import { openExample, SMALL } from './gallery.js';
import { countTimers, expectNoGrowth, measureMemory, watchWorkers } from './memory.js';

const CYCLES = 100;
/** By then each scene of a game of three has been drawn, and V8 has compiled most of what runs. */
const WARM_CYCLES = 31;
/** The first draw costs as much as the start, so the other cycles have a hidden surface. */
const DRAWN_EVERY = 10;
const HIDDEN = { width: 0, height: 0 };

const kept = (engine: Engine, ...tokens) => tokens.map((id) => bind(id).toValue(engine.get(id)));
const sky = (id, panorama) =>
  bind(id).toResult((cubes) => cubes.fromPanorama(panorama), [CubeTextures]);

/** Plain data that is slow to work out is handed on from the first engine. It must hold no engine. */
const HANDED_ON: Record<string, (first: Engine) => Binding[]> = {
  radiance: (first) => kept(first, StillLife),
  terrain: (first) => [...kept(first, HeightField, PaintedField), sky(Afternoon, paintAfternoon())],
  showcase: (first) => [...kept(first, HeightField, Sounds), sky(Sky, paintSky())],
};

/** Creates, runs and disposes an example, again and again, and expects nothing to be left. */
export async function expectCleanCycles(folder: string) {
  const example = await openExample(folder);
  const [timers, workers] = [countTimers(), watchWorkers()];
  // Lent, since destroying a device would free whatever had been left on it.
  const gpu = new MockGpu();
  const device = await (await gpu.requestAdapter()).requestDevice();
  const parts: WeakRef<object>[] = [];
  let overrides: Binding[] | undefined;

  async function cycle(count: number) {
    const drawn = count % DRAWN_EVERY === 0;
    const host = testHost({ gpu, device, ...(drawn ? SMALL : HIDDEN) });
    const scene = example.scenes[count % example.scenes.length];
    const engine = await example.start(host, { scene, overrides });
    overrides ??= HANDED_ON[folder]?.(engine) ?? [];
    engine.start();
    host.clock.advance(1 / 60);
    expect(gpu.lastFrame.draws.length > 0 || !drawn).toBe(true);
    const services = [Assets, Device, Effects, Input, Scenes, TextureCache, World];
    const entity = engine.get(World).query().first;
    for (const part of [host, entity ?? engine, ...services.map((id) => engine.get<object>(id))]) {
      parts.push(new WeakRef(part));
    }
    await engine.dispose();
    expect({
      ...gpu.live,
      frameCallback: host.clock.running,
      voices: host.audio.playing,
      timers: timers(),
      workers: workers.running,
      errors: [...gpu.errors, ...host.log.errors],
    }).toEqual({
      ...{ buffers: 0, textures: 0, listeners: 0, devices: 1 },
      ...{ frameCallback: false, voices: [], timers: 0, workers: 0, errors: [] },
    });
    // A WeakRef holds its target until the event loop turns, and the engines would pile up.
    await settle();
  }

  for (let count = 0; count < WARM_CYCLES; count++) await cycle(count);
  const before = await measureMemory();
  for (let count = WARM_CYCLES; count < CYCLES; count++) await cycle(count);
  await expectNoGrowth(before);
  const left = parts.flatMap((part) => part.deref()?.constructor.name ?? []);
  // Now and then a few parts of one engine outlast a collection. A leak keeps those of them all.
  expect(left.length, left.join()).toBeLessThanOrEqual(parts.length / CYCLES);
}

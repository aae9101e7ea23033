import {
  Device,
  GpuSource,
  ParticleEmitter,
  Particles,
  particles2D,
  Streams,
  World,
  wrap,
} from 'mortise';
import { expect, it } from 'vitest';
import { counter, idsOf } from '../renderers/streams/support.js';
import { deferred, settle } from '../support/async.js';
import { spritesOnDawn } from '../support/drawing.js';
import { pixelAt, solid } from '../support/pictures.js';

/** Dawn cannot be made to lose a device, so it is destroyed, and said to have been lost. */
async function onLosableDawn() {
  let destroy: () => void;
  let held = Promise.resolve();
  const losable = wrap(GpuSource).withResult((source) => ({
    async open() {
      await held;
      const opened = await source.open();
      const loss = deferred<object>();
      Object.defineProperty(opened.device, 'lost', { value: loss.promise });
      destroy = () => (opened.device.destroy(), loss.resolve({ reason: 'unknown', message: '' }));
      return opened;
    },
  }));
  const game = await spritesOnDawn({}, { modules: [particles2D], overrides: [losable] });
  const { engine } = game;
  async function loseFor(frames: number) {
    const hold = deferred();
    held = hold.promise;
    destroy();
    await settle();
    engine.step(frames);
    hold.resolve();
    await engine.get(Device).recover();
  }
  return { ...game, loseFor };
}

it('a render target comes back transparent, and a stream buffer as its seed', async () => {
  const { engine, batch, targets, textures, surface, loseFor } = await onLosableDawn();
  const streams = engine.get(Streams);
  const red = textures.create(solid([255, 0, 0, 255]));
  const target = targets.create({ width: 1, height: 1 });
  const [seeded, bare] = [{ id: [7] }, undefined].map((seed) =>
    streams.createBuffer({ capacity: 4, attributes: { id: 'u32' }, seed }),
  );
  const count = counter();
  function fill() {
    batch.begin({ target });
    batch.draw(red);
    batch.end();
    for (const buffer of [seeded, bare]) streams.run(count, 2, buffer, { append: true });
  }
  const contents = async () => [
    pixelAt(await surface.read(target), 0, 0),
    await idsOf(seeded),
    await idsOf(bare),
  ];
  const filled = [
    [255, 0, 0, 255],
    [7, 0, 1],
    [0, 1],
  ];

  fill();
  expect(await contents()).toEqual(filled);
  await loseFor(1);
  expect(await contents()).toEqual([[0, 0, 0, 0], [7], []]);
  fill();
  expect(await contents()).toEqual(filled);
});

it('a particle pool comes back empty, and later births are as they would have been', async () => {
  const sparks = { rate: 120, life: 10, speed: [10, 90] } as const;
  const [calm, troubled] = [await onLosableDawn(), await onLosableDawn()].map((game) => {
    game.engine.get(World).create().add(new ParticleEmitter(sparks));
    game.engine.step(3);
    return { ...game, pool: game.engine.get(Particles).pool(sparks) };
  });
  expect((await troubled.pool.count()).alive).toBeGreaterThan(4);
  calm.engine.step(2);
  await troubled.loseFor(2);
  expect((await troubled.pool.count()).alive).toBe(0);

  for (const { engine } of [calm, troubled]) engine.step(3);
  const born = await troubled.pool.read();
  expect(born).toHaveLength(6);
  expect(born).toEqual((await calm.pool.read()).slice(-6));
});

import { bind, Device, Frame, Sprite, SpriteBatch, sprites, World } from 'mortise';
import { fakeTexture, FakeSpriteBatch, MockGpu } from 'mortise/testing';
import { describe, expect, it } from 'vitest';
import { spritesOnMock } from '../../support/drawing.js';
import { onMock } from '../../support/engines.js';
import { failure } from '../../support/errors.js';
import { solid } from '../../support/pictures.js';

async function withTextures(count, options = {}) {
  const game = await spritesOnMock(options);
  const all = Array.from({ length: count }, (_, index) =>
    game.textures.create(solid([0, 0, 0, 255]), { label: `${index}` }),
  );
  const interleaved = (sprites) =>
    Array.from({ length: sprites }, (_, x) => [all[x % count], { x }]);
  const quadsPerDraw = () => game.host.gpu.lastFrame.draws.map((draw) => draw.count / 6);
  return { ...game, all, interleaved, quadsPerDraw };
}

describe('draw calls', () => {
  it('are one for eight interleaved textures, however many sprites', async () => {
    const { host, batchOf, interleaved, quadsPerDraw } = await withTextures(8);
    batchOf(interleaved(100_000));
    expect(quadsPerDraw()).toEqual([100_000]);
    expect(host.gpu.lastFrame.draws[0].textures.map(({ label }) => label).join('')).toBe(
      '01234567',
    );
  });

  it.each([
    ['deferred', [8, 8, 2]],
    ['texture', [16, 2]],
    ['immediate', Array(18).fill(1)],
  ])('with nine textures, sorted %s', async (sort, expected) => {
    const { batchOf, interleaved, quadsPerDraw } = await withTextures(9);
    batchOf(interleaved(18), { sort });
    expect(quadsPerDraw()).toEqual(expected);
  });

  it('are none for an empty batch', async () => {
    const { batchOf, quadsPerDraw } = await withTextures(1);
    batchOf([], { sort: 'texture' });
    expect(quadsPerDraw()).toEqual([]);
  });

  it.each(['deferred', 'immediate', 'texture', 'backToFront', 'frontToBack'])(
    'keep ties in call order across their boundaries, sorted %s',
    async (sort) => {
      const { host, batchOf, all } = await withTextures(20);
      const depths = all.map((_, index) => (index % 2) * 0.5);
      batchOf(
        all.map((texture, index) => [texture, { depth: depths[index] }]),
        { sort },
      );
      const direction = { backToFront: -1, frontToBack: 1 }[sort] ?? 0;
      const bound = host.gpu.lastFrame.draws.flatMap(({ textures }) =>
        textures.map(({ label }) => Number(label)),
      );
      expect([...new Set(bound)]).toEqual(
        [...all.keys()].sort((a, b) => direction * (depths[a] - depths[b])),
      );
    },
  );
});

describe('a steady frame', () => {
  it.each([1, 200])(
    'of %i batches writes the same few buffers for 100 sprites or 10,000, and makes nothing',
    async (batches) => {
      const { engine, host, batch, frame, all } = await withTextures(8);
      const costs = [100, 10_000].map((count) => {
        frame(() => {
          for (let each = 0; each < batches; each++) {
            batch.begin({ sort: 'backToFront' });
            for (let x = 0; x < count / batches; x++) {
              batch.draw(all[x % 8], { x, tint: x, originX: x });
            }
            batch.end();
          }
        });
        engine.step();
        const { bufferWrites, bindGroupsCreated, pipelinesCreated, buffersCreated, submits } =
          host.gpu.lastFrame;
        return {
          bufferWrites,
          submits,
          made: bindGroupsCreated + pipelinesCreated + buffersCreated,
        };
      });
      expect(costs[0]).toEqual({ bufferWrites: 3, submits: 1, made: 0 });
      expect(costs[1]).toEqual(costs[0]);
    },
  );

  it('holds a bounded number of bind groups when textures are mixed in ever new ways', async () => {
    const { engine, batchOf, all } = await withTextures(60);
    for (const first of all) for (const second of all) batchOf([[first], [second]]);
    expect(
      engine
        .get(Device)
        .resources()
        .filter(({ label }) => label === 'sprite textures'),
    ).toHaveLength(1024);
  });
});

describe('misuse', () => {
  it.each([
    [
      'the real batch',
      async () =>
        withTextures(1).then(({ batch, targets, all }) => [
          batch,
          all[0],
          { target: targets.create() },
        ]),
    ],
    ['the fake', async () => [new FakeSpriteBatch(), fakeTexture(), {}]],
  ])('of begin, draw and end throws on %s', async (_, create) => {
    const [batch, texture, options] = (await create()) as [SpriteBatch, never, never];
    expect(() => batch.draw(texture)).toThrow(failure('batch-state', 'draw() was called outside'));
    expect(() => batch.end()).toThrow(failure('batch-state', 'end() was called outside'));
    batch.begin(options);
    expect(() => batch.begin(options)).toThrow(failure('batch-state', 'begin() was called inside'));
    batch.draw(texture);
    batch.end();
  });

  it('is explained, and the next batch works', async () => {
    const { engine, host, batch, batchOf, targets, textures, all, quadsPerDraw } =
      await withTextures(2, { quiet: true });
    const target = targets.create();
    textures.release(all[1]);
    const attempt =
      (texture, options = {}) =>
      () => {
        batch.begin({ target, ...options });
        try {
          batch.draw(texture);
        } finally {
          batch.end();
        }
      };
    expect(() => batch.begin()).toThrow(failure('outside-frame', 'RenderPass'));
    expect(attempt(all[0], { sort: 'depth' })).toThrow(failure('unknown-name', 'backToFront'));
    expect(attempt(all[0], { transform: new Float32Array(12) })).toThrow(
      failure('invalid-argument', '4×4'),
    );
    expect(attempt(target)).toThrow(failure('invalid-argument', 'other than the target'));
    expect(attempt(all[1])).toThrow(failure('invalid-argument', '"1", which has been freed'));
    expect(attempt(fakeTexture())).toThrow(failure('invalid-argument', 'fake'));
    for (const notLoaded of [undefined, Promise.resolve(all[0]), 'ship.png']) {
      expect(attempt(notLoaded)).toThrow(failure('invalid-argument', 'a loaded Texture'));
    }
    engine.step();
    batchOf([[all[0]]]);
    expect([quadsPerDraw(), host.log.errors]).toEqual([[1], []]);
  });

  it('by a pass that leaves its batch open spoils no other pass or frame', async () => {
    const { engine, host, batch, frame, all, quadsPerDraw } = await withTextures(1);
    engine.get(World).create().add(new Sprite(all[0]));
    frame(() => (batch.begin(), batch.draw(all[0]), batch.draw(all[0])));
    engine.step(2);
    expect(quadsPerDraw()).toEqual([1]);
    expect(host.log.warnings).toMatchObject([{ message: expect.stringContaining('never ended') }]);
  });

  it('by a script that throws inside a batch spoils no render pass', async () => {
    const { engine, host, batch, targets, all, quadsPerDraw } = await withTextures(1, {
      quiet: true,
    });
    const [entity, target] = [engine.get(World).create(), targets.create()];
    entity.add(new Sprite(all[0]));
    entity.add({ update: () => (batch.begin({ target }), JSON.parse('{')) });
    engine.step(2);
    expect([quadsPerDraw(), host.log.errors.length]).toEqual([[1], 1]);
  });

  it("of one component's texture names its entity, and the rest are drawn", async () => {
    const { engine, host, textures, all, quadsPerDraw } = await withTextures(2, { quiet: true });
    for (const texture of all) {
      engine.get(World).create(`user${texture.label}`).add(new Sprite(texture));
    }
    textures.release(all[0]);
    engine.step(2);
    expect(quadsPerDraw()).toEqual([1]);
    expect(host.log.errors.map(({ error }) => error)).toEqual([
      failure('script-failed', /user0#1.*"0", which has been freed/),
    ]);
    expect(() => new Sprite(Promise.resolve(all[1]) as never)).toThrow(
      failure('invalid-argument', 'Promise'),
    );
  });

  it('of more sprites than the device can hold says so, and submitting between batches lifts it', async () => {
    const { engine, host, batch, frame, all } = await withTextures(1, {
      quiet: true,
      gpu: new MockGpu({ limits: { maxStorageBufferBindingSize: 65_536 } }),
    });
    const thousands = (between) => () => {
      for (let round = 0; round < 10; round++) {
        batch.begin();
        for (let x = 0; x < 1000; x++) batch.draw(all[0], { x });
        batch.end();
        between();
      }
    };
    frame(thousands(() => engine.get(Frame).submit()));
    expect(host.log.errors).toEqual([]);
    frame(thousands(() => undefined));
    expect(host.log.errors[0].error.cause).toEqual(failure('limit-exceeded', '65536 bytes'));
  });
});

describe('a fake batch', () => {
  it('records what game code draws, with no engine', () => {
    const [batch, heart, options] = [
      new FakeSpriteBatch(),
      fakeTexture('heart', 8),
      { x: 0, source: { x: 0, y: 0, width: 4, height: 4 } },
    ];
    batch.begin({ blend: 'additive' });
    for (options.x of [10, 20]) batch.draw(heart, ((options.source.x = options.x), options));
    batch.end();
    expect(batch.draws).toMatchObject(
      [10, 20].map((x) => ({ x, source: { x }, texture: heart, batch: { blend: 'additive' } })),
    );
  });

  it('receives sprite components when it is bound in place of the real one', async () => {
    const batch = new FakeSpriteBatch();
    const { engine, host } = await onMock({
      modules: [sprites],
      overrides: [bind(SpriteBatch).toValue(batch)],
    });
    const entity = engine.get(World).create();
    entity.add(new Sprite(fakeTexture('ship', 32, 8)));
    entity.position.set(5, 6);
    engine.step();
    expect(batch.draws).toMatchObject([
      { x: 5, y: 6, originX: 16, originY: 4, texture: { label: 'ship' } },
    ]);
    expect(host.gpu.lastFrame.draws).toEqual([]);
  });
});

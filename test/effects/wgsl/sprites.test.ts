import { contribute, PostEffects, RenderPasses, SpriteBatch, spriteEffects } from 'mortise';
import { expect, it } from 'vitest';
import { expectColor, pixelAt, solid } from '../../support/pictures.js';
import { spritesOnDawn, spritesOnMock } from '../../support/drawing.js';
import { quad } from '../../support/stage.js';
import { flatStage, fragment, materialOf } from './support.js';

const TINTED = `var<uniform> tint: vec4f;
  ${fragment('if in.uv.x > 0.5 { return sourceColor(in); } return sourceColor(in) * tint;')}`;

it('draws meshes, sprites and the screen with one effect', async () => {
  const material = materialOf(TINTED, { tint: [0.5, 1, 0, 1] });
  const post = { material, enabled: false };
  let drawSprites = () => undefined;
  const bindings = [
    contribute(PostEffects).toValue(post),
    contribute(RenderPasses).toValue({ draw: () => drawSprites() }),
  ];
  const stage = await flatStage({}, { modules: [spriteEffects], bindings });
  const expectHalves = async () => {
    const picture = await stage.picture();
    expectColor(pixelAt(picture, 8, 16), [100, 100, 0, 255]);
    expectColor(pixelAt(picture, 24, 16), [200, 100, 50, 255]);
  };

  const entity = stage.show(quad(), material, [0, 0, 0], { tint: 0xc86432 });
  await expectHalves();
  entity.destroy();

  const batch = stage.engine.get(SpriteBatch);
  const texture = stage.textures.create(solid([200, 100, 50, 255], 32));
  drawSprites = () => {
    batch.begin({ effect: material });
    batch.draw(texture, { x: 0, y: 0 });
    batch.end();
  };
  await expectHalves();
  drawSprites = () => undefined;

  stage.surface.background = { color: 0xc86432 };
  post.enabled = true;
  await expectHalves();
});

it('gives each batch the values of its time, and leaves nothing to the next', async () => {
  const { batch, frame, surface, textures } = await spritesOnDawn({}, { modules: [spriteEffects] });
  surface.background = { color: 0x000040 };
  const greys = Array.from({ length: 20 }, (_, i) =>
    textures.create(solid([10 * i, 10 * i, 0, 255])),
  );
  const [red, green] = [
    [255, 0, 0, 255],
    [0, 255, 0, 255],
  ].map((one) => textures.create(solid(one)));
  // `view`, `table` and `sample` are also names of the sprite shader's.
  const material = materialOf(
    `var<uniform> view: f32; var table: texture_2d<f32>;
     fn sample() -> vec4f { return textureLoad(table, vec2u(), 0); }
     ${fragment('return sourceColor(in) * sample() * view;')}
     ${fragment('return vec4f(0, 0, 0.2, 0);', 'glow')}`,
    {},
    {
      techniques: {
        one: { fragment: 'main' },
        two: [
          { fragment: 'main', blend: 'opaque' },
          { fragment: 'glow', blend: 'premultipliedAdditive' },
        ],
      },
    },
  );
  const row = (y, options) => {
    batch.begin(options);
    greys.forEach((texture, x) => batch.draw(texture, { x, y }));
    batch.end();
  };
  frame(() => {
    material.technique = 'one';
    row(0, { effect: material.set('view', 1).set('table', red) });
    // Enough batches to outgrow the buffer that their values go in.
    for (let again = 0; again < 80; again++) row(5, { effect: material.set('view', again / 79) });
    row(1, { effect: material.set('view', 0.5).set('table', green) });
    material.technique = 'two';
    row(2, { effect: material.set('view', 1) });
    row(3, {});
  });
  const picture = await surface.read();
  greys.forEach((_, x) => {
    expectColor(pixelAt(picture, x, 0), [10 * x, 0, 0, 255]);
    expectColor(pixelAt(picture, x, 1), [0, 5 * x, 32, 255]);
    expectColor(pixelAt(picture, x, 2), [0, 10 * x, 51, 255]);
    expectColor(pixelAt(picture, x, 3), [10 * x, 10 * x, 0, 255]);
    expectColor(pixelAt(picture, x, 5), [10 * x, 0, 0, 255]);
  });
});

it.each([
  ['without the module', [], TINTED, /needs the spriteEffects module/],
  [
    'that reads a mesh',
    [spriteEffects],
    `@vertex fn place(in: Attributes) -> Varyings { return varyingsOf(worldVertex(in)); } ${TINTED}`,
    /reads the attributes of a mesh, and a sprite has none/,
  ],
])('refuses an effect %s', async (_, modules, wgsl, message) => {
  const { batchOf, textures, host } = await spritesOnMock({ quiet: true }, { modules });
  batchOf([[textures.create(solid([0, 0, 0, 255])), { x: 0, y: 0 }]], { effect: materialOf(wgsl) });
  expect(JSON.stringify(host.log.errors)).toMatch(message);
});

import { Device, GpuSource, wrap } from 'mortise';
import { encodePng } from 'mortise/imaging';
import { describe, expect, it } from 'vitest';
import { usePage } from '../../hosts/browser/use-page.js';
import { deferred, settle } from '../../support/async.js';
import { failure } from '../../support/errors.js';
import {
  difference,
  everyPixel,
  expectColor,
  keepPicture,
  paint,
  pixelAt,
  solid,
} from '../../support/pictures.js';
import { atlasesOnDawn, atlasesOnMock } from './support.js';

const pictures = Object.fromEntries(
  Array.from({ length: 14 }, (_, at) => [
    `picture ${at}`,
    paint(1 + ((at * 7) % 19), 1 + ((at * 5) % 13), (x, y) => [
      x * 13,
      y * 19,
      at * 18,
      255 - x * 9,
    ]),
  ]),
);
const clamp = (value, size) => Math.min(Math.max(value, 0), size - 1);

describe('packing at run time', () => {
  it.each([{}, { srgb: true }, { data: true }])(
    'pads and extrudes, with the texels of a texture of each, for %o',
    async (options) => {
      const { atlases, surface, textures } = await atlasesOnDawn();
      const atlas = await atlases.pack(pictures, {
        ...options,
        extrude: 2,
        padding: 3,
        pageSize: 48,
      });
      expect(atlas.frames.map(({ name }) => name)).toEqual(Object.keys(pictures));
      expect(atlas.pages.length).toBeGreaterThan(1);
      for (const page of atlas.pages) {
        expect(Math.max(page.width, page.height)).toBeLessThanOrEqual(48);
        const frames = atlas.frames.filter(({ texture }) => texture === page);
        const alone = [];
        for (const { name } of frames) {
          alone.push(await surface.read(textures.create(pictures[name], options)));
        }
        const expected = paint(page.width, page.height, (x, y) => {
          const away = frames.map(({ region: r }) =>
            Math.max(r.x - x, x + 1 - r.x - r.width, r.y - y, y + 1 - r.y - r.height),
          );
          const owner = away.findIndex((distance) => distance <= 2);
          if (owner < 0) return [0, 0, 0, 0];
          expect(away.filter((distance) => distance <= 5)).toHaveLength(1);
          const { region } = frames[owner];
          return pixelAt(
            alone[owner],
            clamp(x - region.x, region.width),
            clamp(y - region.y, region.height),
          );
        });
        const actual = await surface.read(page);
        keepPicture(`atlas-packed-${atlas.pages.indexOf(page)}`, actual);
        expect(difference(actual.data, expected.data)).toBe(0);
      }
    },
  );

  it('shows no magenta around a green picture, at any place or scale, with mips and MSAA', async () => {
    const { atlases, surface, batch, frame } = await atlasesOnDawn({ width: 64, height: 64 });
    const cells = Array.from({ length: 16 }, (_, at) => [
      at,
      solid(at === 5 ? [0, 255, 0, 255] : [255, 0, 255, 255], 9),
    ]);
    surface.samples = 4;
    const magentaWith = async (spacing, sampler) => {
      const atlas = await atlases.pack(Object.fromEntries(cells), { mips: true, ...spacing });
      frame(() => {
        batch.begin({ sampler });
        [0.5, 0.62, 0.8, 1, 1.37, 2.9].forEach((scale, at) => {
          atlas
            .frame(5)
            .draw(batch, { x: 3.3 + at * 6.17, y: 2.6 + at * 4.31, scale, rotation: at % 2 });
        });
        batch.end();
      });
      const pixels = everyPixel(await surface.read());
      expect(pixels).toContainEqual([0, 255, 0, 255]);
      return Math.max(...pixels.map(([red]) => red));
    };
    expect(await magentaWith({}, 'linearClamp')).toBe(0);
    expect(await magentaWith({}, 'pointClamp')).toBe(0);
    expect(await magentaWith({ padding: 0, extrude: 0 }, 'linearClamp')).toBeGreaterThan(20);
  });

  it('makes mips', async () => {
    const { atlases, surface } = await atlasesOnDawn();
    const stripes = paint(4, 4, (x) => [(x % 2) * 200, 0, 0, 255]);
    const { pages } = await atlases.pack({ stripes }, { mips: true, extrude: 0 });
    expectColor(pixelAt(await surface.read(pages[0], 2), 0, 0), [100, 0, 0, 255]);
  });

  it('paints its pages again on a new device, from its own copy', async () => {
    const loss = deferred<object>();
    let lose;
    const losable = wrap(GpuSource).withResult((source) => ({
      async open() {
        const opened = await source.open();
        if (!lose) Object.defineProperty(opened.device, 'lost', { value: loss.promise });
        lose = () => (opened.device.destroy(), loss.resolve({ reason: 'unknown', message: '' }));
        return opened;
      },
    }));
    const { atlases, surface, engine } = await atlasesOnDawn({}, { overrides: [losable] });
    const reused = solid([9, 8, 7, 255], 3);
    const [page] = (await atlases.pack({ ...pictures, reused })).pages;
    const before = await surface.read(page);
    const device = engine.get(Device);
    const old = device.gpu;
    reused.data.fill(0);
    lose();
    await settle();
    await device.recover();
    expect(device.gpu).not.toBe(old);
    expect(difference((await surface.read(page)).data, before.data)).toBe(0);
  });

  it('packs files on the mock, draws them in one call, and frees its pages', async () => {
    const files = {
      'a.png': encodePng(solid([1, 2, 3, 4], 5)),
      'b.png': encodePng(solid([1, 2, 3, 4], 2)),
    };
    const { atlases, engine, host, batch, frame } = await atlasesOnMock({ files });
    const atlas = await atlases.pack(['b.png', 'a.png']);
    expect(atlas.frames).toMatchObject([
      { name: 'b.png', width: 2 },
      { name: 'a.png', width: 5 },
    ]);
    frame(() => {
      batch.begin();
      for (const one of atlas.frames) one.draw(batch);
      batch.end();
    });
    expect(host.gpu.lastFrame.draws.filter(({ pass }) => pass.label === 'surface')).toHaveLength(1);
    const pagesAlive = () =>
      engine
        .get(Device)
        .resources()
        .filter(({ label }) => label.startsWith('atlas page'));
    expect(pagesAlive()).not.toEqual([]);
    atlas.dispose();
    await expect(
      atlases.pack(['a.png'], { clips: { run: { frames: ['c.png'] } } }),
    ).rejects.toEqual(failure('unknown-name', 'c.png'));
    expect(pagesAlive()).toEqual([]);
  });

  it('says what cannot be packed', async () => {
    const { atlases, textures } = await atlasesOnMock();
    const big = solid([0, 0, 0, 0], 16);
    const refuses = (sources, options, code, text) =>
      expect(atlases.pack(sources, options)).rejects.toEqual(failure(code, text));
    await refuses({ big }, { pageSize: 16 }, 'limit-exceeded', /"big".*pageSize of 18/);
    await refuses({ big }, { padding: -1 }, 'invalid-argument', 'padding');
    await refuses({ short: { ...big, width: 17 } }, {}, 'invalid-argument', '"short"');
    await refuses({ texture: textures.create(big) }, {}, 'invalid-argument', '"texture"');
    await refuses([big], {}, 'invalid-argument', 'a path');
    await refuses(new Map(), {}, 'invalid-argument', 'plain object');
    await refuses(['lost.png'], {}, 'file-missing', 'lost.png');
  });
});

describe('packing in a browser', () => {
  const { open, files } = usePage();

  it('makes of bitmaps the page that Node makes of pixels', async () => {
    for (const [name, picture] of Object.entries(pictures)) {
      files[name.replace(' ', '-')] = encodePng(picture);
    }
    const paths = Object.keys(pictures).map((name) => name.replace(' ', '-'));
    const { run } = await open({ start: false });
    const { data } = await run(`
      const host = mortise.browserHost(document.querySelector('canvas'));
      const engine = await mortise.createEngine({ host, modules: [mortise.atlases, mortise.screenshots] });
      window.surface = engine.get(mortise.Surface);
      return read((await engine.get(mortise.Atlases).pack(${JSON.stringify(paths)})).pages[0]);`);
    const { atlases, surface } = await atlasesOnDawn();
    const inNode = await surface.read((await atlases.pack(pictures)).pages[0]);
    expect(difference(data, inNode.data)).toBe(0);
  });
});

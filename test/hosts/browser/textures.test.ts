import jpeg from 'jpeg-js';
import { Surface, TextureCache } from 'mortise';
import { describe, expect, it } from 'vitest';
import { describeCorpus } from '../../support/corpus.js';
import { onDawn } from '../../support/engines.js';
import { failure } from '../../support/errors.js';
import { difference, expectColor, paint } from '../../support/pictures.js';
import { ramp, usePage } from './use-page.js';

const { open, files } = usePage({ sameTab: true });

/** How far the texels that Chromium makes of a file are from those that Node makes. */
async function hostsDiffer(bytes, options) {
  files['sample'] = bytes;
  const { run } = await open();
  // As one string, which crosses to Node far faster than an array of pixels.
  const { data, ...size } = JSON.parse(
    await run(
      `return JSON.stringify(await read(await textures.load('sample', ${JSON.stringify(options)})))`,
    ),
  );
  const { engine } = await onDawn();
  const texture = await engine
    .get(TextureCache)
    .load(`data:;base64,${Buffer.from(bytes).toString('base64')}`, options);
  expect(texture).toMatchObject(size);
  return difference(data, (await engine.get(Surface).read(texture)).data);
}

describe('textures in a browser', () => {
  it.each([{}, { srgb: true }, { data: true }])(
    'are the texels that Node makes of a PNG, with %o',
    async (options) => {
      expect(await hostsDiffer(files['art/ramp.png'], options)).toBe(0);
    },
  );

  it('are close to those that Node makes of a JPEG', async () => {
    expect(
      await hostsDiffer(
        jpeg.encode(
          paint(24, 16, (x, y) => [x * 10, y * 15, 99, 255]),
          90,
        ).data,
        {},
      ),
    ).toBeLessThanOrEqual(4);
  });

  it('load byte for byte as data, from a root folder', async () => {
    const { run } = await open({ host: { root: 'art' } });
    expect(
      (await run("return read(await textures.load('ramp.png', { data: true }))"))['data'],
    ).toEqual([...ramp.data]);
  });

  it('can be WebP', async () => {
    const { data } = await (
      await open()
    ).run(`
      const context = new OffscreenCanvas(4, 4).getContext('2d');
      context.fillStyle = 'rgb(200 100 50 / 0.6)';
      context.fillRect(0, 0, 4, 4);
      const blob = await context.canvas.convertToBlob({ type: 'image/webp', quality: 1 });
      if (blob.type !== 'image/webp') throw new Error(blob.type);
      return read(await textures.load(URL.createObjectURL(blob)));`);
    expectColor((data as number[]).slice(0, 4), [120, 60, 30, 153]);
  });

  it("name a file that is missing, cut short or a server's fallback page", async () => {
    files['cut.png'] = files['art/ramp.png'].subarray(0, 60);
    const { run, errors } = await open();
    const attempt = (path) =>
      run(`return textures.load('${path}').catch(({ code, message }) => ({ code, message }))`);
    expect(await attempt('art/fallback.png')).toEqual(
      failure('file-missing', /art\/fallback.png.*HTML page/),
    );
    expect(await attempt('cut.png')).toEqual(failure('file-invalid', '/cut.png'));
    expect(await attempt('gone.png')).toEqual(failure('file-missing', '/gone.png'));
    await expect.poll(() => errors).toEqual([expect.stringContaining('404')]);
    errors.length = 0;
  });
});

describeCorpus('png', (corpus) => {
  it.each(['BASN0G01', 'BASN0G16', 'BASN2C16', 'BASN3P04', 'BASN4A08', 'BASN6A16'])(
    '%s gives the same texels in Chromium and Node',
    async (name) => {
      expect(await hostsDiffer(corpus.read(`${name}.PNG`), { data: true })).toBeLessThanOrEqual(1);
    },
  );
});

describeCorpus('jpeg', (corpus) => {
  it.each(['hopper', 'hopper_gray', 'hopper_orientation_6'])(
    '%s gives nearly the same texels in Chromium and Node',
    async (name) => {
      expect(await hostsDiffer(corpus.read(`${name}.jpg`), {})).toBeLessThanOrEqual(5);
    },
  );
});

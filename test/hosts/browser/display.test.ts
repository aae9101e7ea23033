import { describe, expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { difference, expectColor, pixelAt } from '../../support/pictures.js';
import { ramp, usePage } from './use-page.js';

const { open, chromium } = usePage({ sameTab: true });
/** For a test that changes the tab itself, or needs a pointer or a heap with no past. */
const OWN_TAB = { sameTab: false };
const SIZES =
  'await frame(); return [surface.width, surface.height, game.canvas.width, game.canvas.height, surface.pixelRatio]';
const DRAW_RAMP = `
  const texture = await textures.load('art/ramp.png', { mips: true });
  game.draw = () => { batch.begin(); batch.draw(texture, { scale: 3 }); batch.draw(texture, { x: 60, scale: 0.5 }); batch.end(); };`;

describe('the canvas', () => {
  it('has a whole-pixel buffer that the pointer maps onto, as the pixel ratio changes live', async () => {
    const { page, run } = await open({
      ...OWN_TAB,
      style: 'width: 201px; height: 99px; margin: 10px; border: 3px solid; padding: 5px',
    });
    const devTools = await page.context().newCDPSession(page);
    for (const ratio of [1, 1.5, 2.625, 1]) {
      await devTools.send('Emulation.setDeviceMetricsOverride', {
        width: 640,
        height: 480,
        deviceScaleFactor: ratio,
        mobile: false,
      });
      const [width, height, ...rest]: number[] = await run(SIZES);
      expect(rest).toEqual([width, height, ratio]);
      expect([width, height].every(Number.isInteger)).toBe(true);
      expect(
        Math.max(Math.abs(width - 201 * ratio), Math.abs(height - 99 * ratio)),
      ).toBeLessThanOrEqual(1);

      await page.mouse.move(0, 0);
      await page.mouse.move(18 + 134, 18 + 33);
      const { x, y } = await run('await frame(); return input.pointer');
      expect(Math.hypot(x - (width * 2) / 3, y - height / 3)).toBeLessThan(1);
    }
  });

  it('with no CSS size does not grow at a high pixel ratio, which can be capped', async () => {
    const { run } = await open({ deviceScaleFactor: 3, host: { maxPixelRatio: 2 } });
    for (let count = 0; count < 3; count++) {
      expect(await run(SIZES)).toEqual([600, 300, 600, 300, 2]);
    }
  });

  it('follows its CSS size, through being hidden and past what the device allows', async () => {
    const { run } = await open({ style: 'width: 50%; height: 100px' });
    const after = (style) =>
      run(`game.canvas.style.cssText += '${style}'; ${SIZES}`).then((sizes: number[]) =>
        sizes.slice(0, 2),
      );
    expect(await after('')).toEqual([320, 100]);
    expect(await after('display: none')).toEqual([0, 0]);
    expect(await after('display: block; width: 16384px')).toEqual([8192, 50]);
  });

  it('with only a CSS width keeps its shape', async () => {
    const { run } = await open({ style: 'width: 100%', deviceScaleFactor: 1.5 });
    for (let count = 0; count < 2; count++) {
      expect(await run(SIZES)).toEqual([960, 480, 960, 480, 1.5]);
    }
  });

  it('keeps a size of its own when asked to', async () => {
    const { page, run } = await open({
      style: 'width: 600px; height: 300px',
      host: { autoSize: false },
    });
    expect(await run(SIZES)).toEqual([300, 150, 300, 150, 1]);
    await page.mouse.move(100, 50);
    expect(await run('await frame(); return input.pointer')).toMatchObject({ x: 50, y: 25 });
  });

  it('shows what is drawn, and reads back the same, in that task or a later one', async () => {
    const { run, screenshot } = await open();
    const [now, later] = await run(`${DRAW_RAMP}
      surface.samples = 4;
      engine.step();
      const now = await read();
      for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
      return [now, await read()];`);
    expect(difference(asPicture(later).data, asPicture(now).data)).toBe(0);
    const shown = await screenshot();
    for (const [x, y] of [
      [4, 40],
      [25, 25],
      [46, 46],
      [100, 100],
    ]) {
      expectColor(pixelAt(shown, x, y), pixelAt(asPicture(now), x, y));
    }
    expectColor(pixelAt(shown, 46, 46), [255, 0, 128, 255]);
  });

  it('when transparent, blends with the page as premultiplied colour does', async () => {
    const { run, screenshot } = await open({ host: { transparent: true } });
    await run('surface.background = { color: 0xff8000, alpha: 0.5 }; await frame()');
    expectColor(pixelAt(await screenshot(), 5, 5), [128, 64, 100, 255]);
  });

  it('goes fullscreen after a click, and back', async () => {
    const { page, run } = await open(OWN_TAB);
    await page.mouse.click(5, 5);
    expect(await run('return [await surface.setFullscreen(true), surface.fullscreen]')).toEqual([
      true,
      true,
    ]);
    await expect.poll(() => run(SIZES), { timeout: 20_000 }).not.toEqual([300, 150, 300, 150, 1]);
    expect(await run('return [await surface.setFullscreen(false), surface.fullscreen]')).toEqual([
      true,
      false,
    ]);
  });

  it('can be an OffscreenCanvas in a worker', async () => {
    const { run } = await open({ start: false });
    const picture = await run(`
      const canvas = Object.assign(document.querySelector('canvas'), { width: 16, height: 16 }).transferControlToOffscreen();
      const worker = new Worker('worker.js', { type: 'module' });
      worker.postMessage(canvas, [canvas]);
      return new Promise((resolve, reject) => Object.assign(worker, { onmessage: ({ data }) => resolve(data), onerror: reject }));`);
    expect(pixelAt(asPicture(picture), 3, 15)).toEqual(pixelAt(ramp, 3, 15));
  });
});

describe('the browser host', () => {
  const START = 'return start().then(() => undefined, ({ code, message }) => ({ code, message }))';

  it.each([
    ['delete Navigator.prototype.gpu', /^WebGPU is not available/],
    ['navigator.gpu.requestAdapter = async () => null', 'hardware acceleration'],
    ["document.querySelector('canvas').getContext('2d')", 'already has a 2D or WebGL context'],
  ])('gives a clear message after %s', async (sabotage, text) => {
    const { run } = await open({ start: false });
    expect(await run(`${sabotage}; ${START}`)).toEqual(failure('webgpu-unavailable', text));
  });

  it('leaves no listener, observer or frame callback after 100 engines', async () => {
    const { page, run } = await open({ ...OWN_TAB, start: false });
    const devTools = await page.context().newCDPSession(page);
    const listeners = async () => {
      let count = 0;
      for (const expression of ['window', 'document', "document.querySelector('canvas')"]) {
        const { objectId } = (await devTools.send('Runtime.evaluate', { expression })).result;
        count += (await devTools.send('DOMDebugger.getEventListeners', { objectId })).listeners
          .length;
      }
      return count;
    };
    const before = await listeners();
    await run(`
      const device = await (await navigator.gpu.requestAdapter()).requestDevice();
      window.gone = [];
      window.cycle = async () => { await start({ device }); engine.start(); engine.step(); gone.push(...[input, surface, engine.get(mortise.Display)].map((one) => new WeakRef(one))); };
      await cycle();`);
    expect(await listeners()).toBeGreaterThan(before);
    await run(
      'for (let count = 0; count < 99; count++) { await engine.dispose(); await cycle(); } await engine.dispose(); await new Promise(requestAnimationFrame);',
    );
    expect(await listeners()).toBe(before);
    for (let round = 0; round < 3; round++) await devTools.send('HeapProfiler.collectGarbage');
    // The last engine's are still on `window`.
    expect(await run('return gone.filter((one) => one.deref()).length')).toBeLessThanOrEqual(3);
  });

  it('draws the same picture after the GPU process has crashed', async () => {
    const { run, screenshot } = await open();
    await run(`${DRAW_RAMP} window.first = device.gpu; await frame();`);
    const before = await screenshot();
    await (await chromium.browser.newBrowserCDPSession()).send('Browser.crashGpuProcess');
    await run('await first.lost; await device.recover(); await frame();');
    expect(await run('return [device.state, device.gpu === first]')).toEqual(['ready', false]);
    expect(Buffer.compare((await screenshot()).data, before.data)).toBe(0);
  });
});

function asPicture({ width, height, data }) {
  return { width, height, data: Uint8Array.from(data) };
}

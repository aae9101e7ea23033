import { Clock, Device, Surface, World } from 'mortise';
import { describe, expect, it } from 'vitest';
import { LilyPad } from '../../examples/plugin/lily-pad.js';
import { Lotus } from '../../examples/plugin/lotus.js';
import { Ripples, ripples, type Ripple } from '../../examples/plugin/mortise-ripples/index.js';
import * as wave from '../../examples/plugin/mortise-ripples/wave.js';
import { onDawn, onMock } from '../support/engines.js';
import { difference, paint } from '../support/pictures.js';
import { exampleOnMock, PATIENTLY } from './support.js';

/** The light at a point, worked out on the CPU from the heights that games are given. */
function lightAt(active: readonly Ripple[], x: number, y: number): number[] {
  const channels = [16, 8, 0].map((shift) => {
    let waves = 0;
    let haze = 0;
    for (const ripple of active) {
      const share = ((ripple.color >> shift) & 0xff) / 0xff;
      const offset = Math.hypot(x - ripple.x, y - ripple.y) - wave.radiusOf(ripple);
      waves += share * wave.heightOf(ripple, x, y);
      haze += share * wave.amplitudeOf(ripple) * Math.max(1 - (offset / wave.REACH) ** 2, 0) ** 3;
    }
    return Math.round(255 * (1 - Math.exp(-5 * Math.max(waves, 0) ** 2 - 0.4 * haze)));
  });
  return [...channels, 255];
}

describe('the ripples plugin', () => {
  it.each([1, 1.5])('draws what its maths says, at a pixel ratio of %d', async (pixelRatio) => {
    const { engine } = await onDawn(
      { modules: [ripples] },
      { width: 160, height: 120, pixelRatio },
    );
    const water = engine.get(Ripples);
    water.add({ x: 40, y: 50, color: 0xff8020 });
    engine.step(15);
    water.add({ x: 115, y: 70, color: 0x30a0ff, strength: 0.7 });
    engine.step(15);

    const picture = await engine.get(Surface).read();
    const expected = paint(160 * pixelRatio, 120 * pixelRatio, (x, y) =>
      lightAt(water.active, (x + 0.5) / pixelRatio, (y + 0.5) / pixelRatio),
    );
    expect(difference(picture.data, expected.data)).toBeLessThanOrEqual(2);
    expect(new Set(picture.data).size).toBeGreaterThan(200);
  });

  it('spreads and fades on game time, and draws nothing once the water is still', async () => {
    const { engine, host } = await onMock({ modules: [ripples] });
    const water = engine.get(Ripples);
    water.add({ x: 0, y: 0 });
    engine.step(60);
    engine.get(Clock).paused = true;
    engine.step(60);
    expect(water.heightAt(wave.SPEED, 0)).toBeCloseTo((2 / 3) ** 1.5);
    expect(water.heightAt(wave.SPEED + wave.WAVELENGTH / 2, 0)).toBeLessThan(0);
    expect(water.heightAt(0, 0)).toBe(0);
    expect(host.gpu.lastFrame.draws).toHaveLength(1);

    engine.get(Clock).paused = false;
    engine.step(121);
    expect(water.active).toEqual([]);
    expect(host.gpu.lastFrame.draws).toEqual([]);
  });

  it('drops the oldest ripple when there are more than it can draw', async () => {
    const { engine } = await onMock({ modules: [ripples] });
    const water = engine.get(Ripples);
    for (let x = 0; x < wave.MOST_RIPPLES + 3; x++) water.add({ x, y: 0 });
    engine.step();
    expect(water.active).toHaveLength(wave.MOST_RIPPLES);
    expect(water.active[0].x).toBe(3);
  });

  it('makes the same draw from the same data on new objects after a device loss', async () => {
    const { engine, host } = await onMock({ modules: [ripples] });
    const record = () => {
      engine.step();
      const [{ pipeline, descriptor, count, buffers }] = host.gpu.lastFrame.draws;
      const bytes = [...host.gpu.bufferBytes(buffers[0])];
      return [
        buffers[0],
        { pipeline, targets: descriptor.fragment?.targets, count, bytes },
      ] as const;
    };
    engine.get(Ripples).add({ x: 40, y: 50, color: 0xff8020 });
    engine.step(20);
    engine.get(Clock).paused = true;
    const [oldBuffer, before] = record();

    host.gpu.loseDevice();
    await expect.poll(() => host.gpu.devicesCreated, PATIENTLY).toBe(2);
    await engine.get(Device).recover();
    const [newBuffer, after] = record();
    expect(newBuffer).not.toBe(oldBuffer);
    expect(after).toEqual(before);
    expect(after.bytes.some(Boolean)).toBe(true);
  });
});

describe('the lotus pond', () => {
  async function openPond() {
    const { engine, host } = await exampleOnMock('plugin', { pixelRatio: 2 });
    engine.step();
    return {
      engine,
      host,
      pads: [...engine.get(World).query(LilyPad)].map(([pad]) => pad),
      lit: () => [...engine.get(World).query(Lotus)].map(([, lotus]) => lotus.lit),
      click({ x, y }: { x: number; y: number }) {
        host.input.movePointer(x, y);
        host.input.tap('MouseLeft');
        engine.step(2);
      },
    };
  }

  it("draws the plugin's pass between the water and the flowers", async () => {
    const { host } = await openPond();
    const pipelines = host.gpu.lastFrame.draws.map(({ pipeline }) => pipeline);
    expect(pipelines).toEqual(['sprite', 'ripples', 'sprite']);
  });

  it('lights a lotus by a click, for a while, and none by rain', async () => {
    const { engine, pads, lit, click } = await openPond();
    engine.step(300);
    expect(lit()).not.toContain(true);
    click(pads[0].position);
    expect(lit()).toEqual([true, false, false, false, false, false, false]);
    engine.step(500);
    expect(lit()).not.toContain(true);
  });

  it('plants a new pond after every lotus has been lit at once', async () => {
    const { engine, pads, lit, click } = await openPond();
    for (const pad of pads) click(pad.position);
    expect(lit()).not.toContain(false);
    engine.step(245);
    expect(pads.filter(({ alive }) => alive)).toEqual([]);
    expect(lit()).toEqual(pads.map(() => false));
  });
});

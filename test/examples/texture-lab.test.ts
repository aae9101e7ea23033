import { Scenes, Surface, TextureCache, type Pixels, type Rectangle } from 'mortise';
import { describe, expect, it } from 'vitest';
import { Bench } from '../../examples/texture-lab/bench.js';
import { Board } from '../../examples/texture-lab/board.js';
import { MipChains } from '../../examples/texture-lab/filters/mip-chains.js';
import { game } from '../../examples/texture-lab/game.js';
import { PlanetMaps } from '../../examples/texture-lab/gutters/planet-maps.js';
import { ReliefMaps } from '../../examples/texture-lab/relief/relief-maps.js';
import { PATTERNS, Settings } from '../../examples/texture-lab/settings.js';
import { onDawn, onMock } from '../support/engines.js';
import {
  difference,
  everyPixel,
  expectColor,
  keepPicture,
  paint,
  pixelAt,
} from '../support/pictures.js';

const SCENES = ['relief', 'filters', 'gutters'];

async function open(scene: string, size = { width: 800, height: 500 }) {
  const { engine, host } = await onMock({ modules: [game], scene }, size);
  engine.step(2);
  return { engine, host, settings: engine.get(Settings), textures: engine.get(TextureCache) };
}

const apart = (a: Rectangle, b: Rectangle) =>
  a.x + a.width < b.x || b.x + b.width < a.x || a.y + a.height < b.y || b.y + b.height < a.y;

describe('on the mock', () => {
  it.each(SCENES)('keeps the panels of %s apart and in view, at any size', async (scene) => {
    const { engine, host } = await open(scene);
    const board = engine.get(Board);
    board.makeHeadroom(20);
    for (const [width, height] of [
      [1600, 600],
      [990, 680],
      [390, 440],
    ]) {
      host.window.resize(width, height);
      engine.step();
      expect(board.areas).toHaveLength(5);
      board.areas.forEach((area, at) => {
        const margins = [
          area.x,
          area.y,
          width - area.x - area.width,
          height - area.y - area.height,
        ];
        expect(Math.min(...margins)).toBeGreaterThan(0);
        expect(Math.min(area.width, area.height)).toBeGreaterThan(70);
        expect(board.areas.slice(0, at).every((earlier) => apart(earlier, area))).toBe(true);
      });
    }
    for (const side of [1, 3, 0]) {
      host.window.resize(side, side);
      engine.step();
    }
    expect(host.log.errors).toEqual([]);
  });

  it('redraws in place, and only what a setting touches', async () => {
    const { engine, host, settings } = await open('relief');
    const { colors, heights, normals } = engine.get(ReliefMaps);
    const drawsAfter = (change: object, values: object) => {
      Object.assign(change, values);
      engine.step();
      return host.gpu.lastFrame.draws.length;
    };
    const live = structuredClone(host.gpu.live);
    const steady = drawsAfter({}, {});
    const forNormals = drawsAfter(settings.normals, { amplitude: 3, mirror: true }) - steady;
    expect(forNormals).toBe(normals.levels);
    expect(drawsAfter(settings.fill, { pattern: 'weave', warp: 1 }) - steady).toBe(
      forNormals + colors.levels + heights.levels,
    );
    expect(drawsAfter({}, {})).toBe(steady);
    expect(host.gpu.live).toEqual(live);
  });

  it('frees the chains that it replaces, and makes none to show another level', async () => {
    const { engine, settings, textures } = await open('filters');
    const [box, count] = [engine.get(MipChains).by('box'), textures.count];
    settings.mipView.level = 4;
    engine.step();
    expect(textures.references(box)).toBe(1);
    settings.mips.srgb = false;
    engine.step();
    expect([textures.references(box), textures.count]).toEqual([0, count]);
  });

  it('frees the padded texture that it replaces', async () => {
    const { engine, settings, textures } = await open('gutters');
    const [{ padded }, count] = [engine.get(PlanetMaps), textures.count];
    settings.padding.gutter = 12;
    engine.step();
    expect([textures.references(padded), textures.count]).toEqual([0, count]);
  });

  it('holds no more after a second tour of the scenes than after the first', async () => {
    const { engine, host } = await open('gutters');
    const tour = async () => {
      for (const scene of SCENES) {
        await engine.get(Scenes).switchTo(scene);
        engine.step(2);
      }
      return structuredClone(host.gpu.live);
    };
    expect(await tour()).toEqual(await tour());
  });
});

describe('on Dawn', () => {
  async function draw(scene: string) {
    const { engine } = await onDawn({ modules: [game], scene }, { width: 480, height: 340 });
    const read = (...args: Parameters<Surface['read']>) => engine.get(Surface).read(...args);
    /** Draws a frame, and gives a way to cut panels out of it. */
    const look = async () => {
      engine.step();
      const picture = await read();
      keepPicture(`texture-lab-${scene}`, picture);
      return (title: string): Pixels => {
        const index = engine.get(Bench).panels.findIndex((panel) => panel.title === title);
        const area = engine.get(Board).areas[index];
        return paint(area.width, area.height, (x, y) => pixelAt(picture, area.x + x, area.y + y));
      };
    };
    return { engine, settings: engine.get(Settings), look, read };
  }

  it('shows a seam without gutters, and none with gutters wide enough for the level', async () => {
    const { settings, look } = await draw('gutters');
    // No terrain is much redder than it is green.
    const pink = (panel: Pixels) => everyPixel(panel).filter(([r, g]) => r > g + 20).length;
    const seams = async (level: number, gutter: number) => {
      settings.seamView.level = level;
      settings.padding.gutter = gutter;
      const panel = await look();
      return { bare: pink(panel('Without gutters')), padded: pink(panel('With gutters')) };
    };
    expect((await seams(3, 1)).padded).toBeGreaterThan(100);
    for (const [level, gutter] of [
      [3, 16],
      [0, 1],
      [1, 6],
    ]) {
      const { bare, padded } = await seams(level, gutter);
      expect(bare).toBeGreaterThan(20);
      expect(padded).toBe(0);
    }
  });

  it('mixes stripes in linear light, and keeps the spokes, only when asked', async () => {
    const { engine, settings, read } = await draw('filters');
    const levelOf = (level: number) => read(engine.get(MipChains).by('box'), level);
    const spokes = async (level: number) => {
      const { width, data } = await levelOf(level);
      const clear = everyPixel({ width, height: width, data }).filter(([, , , a]) => a === 0);
      return 1 - clear.length / (width / 2) ** 2;
    };
    const halfLight = 255 * (1.055 * 0.5 ** (1 / 2.4) - 0.055);
    expectColor(pixelAt(await levelOf(2), 35, 3), [halfLight, halfLight, 77, 255]);
    const share = await spokes(0);
    expect(await spokes(3)).toBeCloseTo(share, 2);

    Object.assign(settings.mips, { srgb: false, keepCoverage: false });
    engine.step();
    expectColor(pixelAt(await levelOf(2), 35, 3), [127.5, 127.5, 77, 255]);
    expect(await spokes(3)).toBeLessThan(share / 2);
  });

  it('draws each pattern, and follows the options of the normal map', async () => {
    const { settings, look } = await draw('relief');
    const fills = new Set<string>();
    for (const pattern of PATTERNS) {
      settings.fill.pattern = pattern;
      fills.add((await look())('Height fill').data.join());
    }
    expect(fills.size).toBe(PATTERNS.length);

    const before = await look();
    expect(everyPixel(before('Occlusion')).some(([grey]) => grey < 230)).toBe(true);
    Object.assign(settings.normals, { green: 'up', occlusion: false });
    const after = await look();
    const flipped = before('Normal map').data.map((value, at) =>
      at % 4 === 1 ? 255 - value : value,
    );
    expect(difference(after('Normal map').data, flipped)).toBeLessThanOrEqual(2);
    expect(new Set(after('Occlusion').data)).toEqual(new Set([255]));
  });
});

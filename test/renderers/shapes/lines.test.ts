import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mat4, vec2 } from 'wgpu-matrix';
import { keepPicture } from '../../support/pictures.js';
import {
  block,
  coverOf,
  distanceToPath,
  errorOf,
  exactCover,
  inked,
  shapesOnDawn,
  sum,
} from './support.js';

describe('a line', () => {
  it('that is level or upright covers whole pixels, from its start to its end', async () => {
    const { picture } = await shapesOnDawn(16);
    const ink = async (line, batch?) => inked(await picture((shapes) => shapes.line(line), batch));
    for (const at of [5, 5.3, 5.5, 5.9]) {
      expect(await ink({ x1: 2, y1: at, x2: 12, y2: at })).toEqual(block(2, 5, 10, 1));
      expect(await ink({ x1: 12, y1: at, x2: 2, y2: at })).toEqual(block(2, 5, 10, 1));
      expect(await ink({ x1: at, y1: 2, x2: at, y2: 12 })).toEqual(block(5, 2, 1, 10));
    }
    const level = { x1: 2, y1: 5, x2: 12, y2: 5 };
    expect(await ink({ ...level, width: 2 })).toEqual(block(2, 4, 10, 2));
    expect(await ink({ ...level, width: 2, cap: 'square' })).toEqual(block(1, 4, 12, 2));
    expect(await ink({ ...level, snap: false })).toEqual(
      block(2, 4, 10, 2).map((at) => `${at} 0.5`),
    );
    const transform = mat4.scale(mat4.translation([0, 0.3, 0]), [2, 2, 1]);
    expect(await ink({ x1: 1, y1: 3, x2: 5, y2: 3, width: 0.5 }, { transform })).toEqual(
      block(2, 6, 8, 1),
    );
  });

  it.each([0.3, 1, 2.5, 9])(
    'of width %d has its area, centred on it, at every angle',
    async (width) => {
      const { picture } = await shapesOnDawn();
      for (let angle = 0.05; angle < 2 * Math.PI; angle += 0.41) {
        const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
        const ends = {
          x1: 31.3 - dx * 24,
          y1: 32.6 - dy * 24,
          x2: 31.3 + dx * 24,
          y2: 32.6 + dy * 24,
        };
        const cover = coverOf(await picture((shapes) => shapes.line({ ...ends, width })));
        const middle = (place) =>
          sum(cover.map((share, at) => share * (place(at) + 0.5))) / sum(cover);
        const [x, y] = [middle((at) => at % 64) - 31.3, middle((at) => at >> 6) - 32.6];
        expect(Math.abs(x * dy - y * dx)).toBeLessThan(0.05);
        expect(Math.abs(sum(cover) / (48 * width) - 1)).toBeLessThan(width < 1 ? 0.1 : 0.03);
        const inside = (x, y) =>
          Math.abs((x - 31.3) * dx + (y - 32.6) * dy) < 24 &&
          Math.abs((x - 31.3) * dy - (y - 32.6) * dx) < width / 2;
        expect(errorOf(cover, exactCover(64, inside)).worst).toBeLessThan(0.2);
      }
    },
  );

  it.each([1e9, 1e12])('is the same with its ends %d pixels away', async (far) => {
    const { picture } = await shapesOnDawn();
    const ends = (reach) => [20.25 - reach, 30 - reach * 0.375, 20.25 + reach, 30 + reach * 0.375];
    const line =
      ([x1, y1, x2, y2], more?) =>
      (shapes) =>
        shapes.line({ x1, y1, x2, y2, width: 3, ...more });
    const near = coverOf(await picture(line(ends(100))));
    expect(sum(near)).toBeGreaterThan(190);
    expect(errorOf(coverOf(await picture(line(ends(far)))), near).worst).toBeLessThan(0.05);
    const folded = (shapes) => shapes.polyline([...ends(far), far, -far], { width: 3 });
    expect(errorOf(coverOf(await picture(folded)), near).worst).toBeLessThan(0.05);

    const dashes = await picture(line([-far, 8, far, 8], { width: 1, dash: [4, 6] }));
    expect(inked(dashes)).toEqual(block(0, 8, 64, 1).filter((_, x) => x % 10 < 4));
    expect(inked(await picture(line([-far, -5, far, -6])))).toEqual([]);
  });

  it('of no length is a dot only if it has caps', async () => {
    const { picture } = await shapesOnDawn(16);
    for (const [cap, area] of Object.entries({ butt: 0, square: 36, round: 9 * Math.PI })) {
      const style = { width: 6, cap };
      for (const draw of [
        (shapes) => shapes.line({ x1: 8, y1: 8, x2: 8, y2: 8, ...style }),
        (shapes) => shapes.polyline([8, 8, 8, 8], style),
        (shapes) => shapes.polyline([8, 8], { ...style, dash: [3, 3] }),
      ]) {
        expect(sum(coverOf(await picture(draw)))).toBeCloseTo(area, 0);
      }
    }
  });

  it('with dashes finer than a pixel is a paler solid one', async () => {
    const { picture } = await shapesOnDawn(16);
    const line = { x1: 0, y1: 4, x2: 16, y2: 4, dash: [1e-9, 1e-9] };
    expect(inked(await picture((shapes) => shapes.line(line)))).toEqual(
      block(0, 4, 16, 1).map((at) => `${at} 0.5`),
    );
  });
});

describe('a half-transparent polyline', () => {
  const JOINS = ['miter', 'bevel', 'round'];

  it.each(JOINS)(
    'has one colour at %s joins, in mid-segment and where it crosses',
    async (join) => {
      const { picture } = await shapesOnDawn();
      const star = [32, 6, 47, 55, 7, 24, 57, 24, 17, 55];
      const drawn = await picture((shapes) =>
        shapes.polyline(star, { width: 7, alpha: 0.5, join, closed: true }),
      );
      keepPicture(`polyline-${join}`, drawn);
      const cover = coverOf(drawn);
      const deep = cover.filter(
        (_, at) => distanceToPath((at % 64) + 0.5, (at >> 6) + 0.5, [...star, 32, 6]) < 0.5,
      );
      expect(deep.length).toBeGreaterThan(150);
      expect(new Set(deep)).toEqual(new Set([128 / 255]));
      expect(Math.max(...cover)).toBe(128 / 255);
    },
  );

  it('has no gaps or spikes with short segments, repeated points and reversals', async () => {
    const { picture } = await shapesOnDawn(48);
    const step = fc.oneof(
      fc.constantFrom('repeat', 'reverse'),
      fc.tuple(
        fc.integer({ min: -60, max: 60 }),
        fc.integer({ min: -60, max: 60 }),
        fc.constantFrom(10, 100, 1e5),
      ),
    );
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 1, maxLength: 12 }),
      fc.constantFrom(...JOINS),
      async (steps, join) => {
        const points = [24, 24];
        for (const next of steps) {
          const [x, y] = points.slice(-2);
          if (next === 'repeat') points.push(x, y);
          else if (next === 'reverse') points.push(...points.slice(-4).slice(0, 2));
          else points.push(x + next[0] / next[2], y + next[1] / next[2]);
        }
        const style = { width: 10, alpha: 0.5, join, cap: 'round', miterLimit: 2, snap: false };
        const cover = coverOf(await picture((shapes) => shapes.polyline(points, style)));
        const faults = cover.filter((share, at) => {
          const [x, y] = [(at % 48) + 0.5, Math.floor(at / 48) + 0.5];
          const distance = distanceToPath(x, y, points);
          // A bevel cuts the corner, so there only the segments' own strips are sure to be filled.
          const sure = join === 'round' ? distance < 4.4 : besideASegment(x, y, points, 4.4);
          if (sure) return share !== 128 / 255;
          return share > 128 / 255 || (share > 0 && distance > (join === 'miter' ? 11 : 5.8));
        });
        expect(faults).toEqual([]);
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 150 });
  });

  it('is as one shape under MSAA, and under a camera that turns and zooms', async () => {
    const { picture, surface } = await shapesOnDawn();
    const points = Array.from({ length: 400 }, (_, at) =>
      at % 2 ? Math.sin(at / 30) * 6 : at / 20 - 10,
    );
    const transform = mat4.scale(mat4.rotateZ(mat4.translation([32, 32, 0]), 0.6), [2, 2, 1]);
    const inverse = mat4.inverse(transform);
    const distanceAt = (at) => {
      const [x, y] = vec2.transformMat4([(at % 64) + 0.5, (at >> 6) + 0.5], inverse);
      return distanceToPath(x, y, points) * 2;
    };
    const style = { width: 6, alpha: 0.5, join: 'round', cap: 'round' };
    for (const samples of [1, 4]) {
      surface.samples = samples;
      const cover = coverOf(
        await picture((shapes) => shapes.polyline(points, style), { transform }),
      );
      const wrong = cover.filter((share, at) =>
        distanceAt(at) < 5.4 ? share !== 128 / 255 : distanceAt(at) > 6.6 && share > 0,
      );
      expect(wrong).toEqual([]);
    }
  });
});

function besideASegment(x, y, points, reach) {
  for (let at = 0; at + 3 < points.length; at += 2) {
    const [dx, dy] = [points[at + 2] - points[at], points[at + 3] - points[at + 1]];
    const [px, py] = [x - points[at], y - points[at + 1]];
    const along = (px * dx + py * dy) / (dx * dx + dy * dy);
    if (along >= 0 && along <= 1 && Math.abs(px * dy - py * dx) < reach * Math.hypot(dx, dy)) {
      return true;
    }
  }
  return false;
}

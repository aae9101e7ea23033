import { Shapes, shapes as shapesModule, type Pixels } from 'mortise';
import { spritesOnDawn, spritesOnMock } from '../../support/drawing.js';

async function withShapes(start: typeof spritesOnDawn | typeof spritesOnMock, options, modules) {
  const started = await start(options, { modules: [shapesModule, ...modules] });
  const { engine, batch, frame, surface } = started;
  const shapes = engine.get(Shapes);
  /** Runs a frame of one batch. */
  const drawBatch = (draw, batchOptions = {}) =>
    frame(() => {
      batch.begin(batchOptions);
      draw(shapes);
      batch.end();
    });
  const picture = (draw, batchOptions = {}) => (drawBatch(draw, batchOptions), surface.read());
  return { ...started, shapes, drawBatch, picture };
}

export const shapesOnDawn = (size = 64, modules = []) =>
  withShapes(spritesOnDawn, { width: size, height: size }, modules);
export const shapesOnMock = (options = {}) =>
  withShapes(spritesOnMock, { width: 256, height: 256, ...options }, []);

/** How much of each pixel a white shape covers, from 0 to 1. */
export const coverOf = ({ data }: Pixels) =>
  Array.from({ length: data.length / 4 }, (_, at) => data[at * 4] / 255);

/** The same by counting which of 144 points in each pixel are inside. */
export function exactCover(size: number, inside: (x: number, y: number) => boolean) {
  return Array.from({ length: size * size }, (_, at) => {
    let count = 0;
    for (let point = 0; point < 144; point++) {
      const x = (at % size) + ((point % 12) + 0.5) / 12;
      count += Number(inside(x, Math.floor(at / size) + (Math.floor(point / 12) + 0.5) / 12));
    }
    return count / 144;
  });
}

export const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** The worst pixel, and the summed error as a share of the expected ink. */
export function errorOf(actual: number[], expected: number[]) {
  const errors = actual.map((value, at) => Math.abs(value - expected[at]));
  return { worst: Math.max(...errors), share: sum(errors) / sum(expected) };
}

/** The pixels that have ink, as `x,y`, each with its cover if that is not whole. */
export function inked(picture: Pixels) {
  return coverOf(picture).flatMap((cover, at) => {
    const place = `${at % picture.width},${Math.floor(at / picture.width)}`;
    return cover === 0 ? [] : [cover === 1 ? place : `${place} ${cover.toFixed(1)}`];
  });
}

export function block(x: number, y: number, width: number, height: number) {
  return Array.from(
    { length: width * height },
    (_, at) => `${x + (at % width)},${y + Math.floor(at / width)}`,
  );
}

export function distanceToSegment(x, y, x1, y1, x2, y2) {
  const lengthSquared = (x2 - x1) ** 2 + (y2 - y1) ** 2;
  const along = ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / lengthSquared || 0;
  const t = Math.min(Math.max(along, 0), 1);
  return Math.sqrt((x - x1 - t * (x2 - x1)) ** 2 + (y - y1 - t * (y2 - y1)) ** 2);
}

export function distanceToPath(x: number, y: number, points: number[]) {
  let least = Infinity;
  for (let at = 0; at + 3 < points.length; at += 2) {
    least = Math.min(
      least,
      distanceToSegment(x, y, points[at], points[at + 1], points[at + 2], points[at + 3]),
    );
  }
  return least;
}

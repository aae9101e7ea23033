import { Fonts, Text, text as textModule, type Pixels } from 'mortise';
import { spritesOnDawn, spritesOnMock } from '../../support/drawing.js';
import type { Game } from '../../support/engines.js';
import { pixelAt } from '../../support/pictures.js';

const withText =
  (start: typeof spritesOnDawn | typeof spritesOnMock) =>
  async (options = {}, game: Game = {}) => {
    const started = await start(options, {
      ...game,
      modules: [textModule, ...(game.modules ?? [])],
    });
    const { engine, batch, frame, surface } = started;
    /** Runs a frame of one batch, and reads it back. */
    function picture(draw: () => void) {
      frame(() => {
        batch.begin();
        draw();
        batch.end();
      });
      return surface.read();
    }
    return { ...started, picture, text: engine.get(Text), fonts: engine.get(Fonts) };
  };

export const textOnDawn = withText(spritesOnDawn);
export const textOnMock = withText(spritesOnMock);

/** A picture as rows of `#` for white, `.` for black and `?` for all else. */
export function rowsOf(picture: Pixels): string[] {
  const marks = { '255,255,255': '#', '0,0,0': '.' };
  const markAt = (x, y) => marks[pixelAt(picture, x, y).slice(0, 3).join()] ?? '?';
  return Array.from({ length: picture.height }, (_, y) =>
    Array.from({ length: picture.width }, (_, x) => markAt(x, y)).join(''),
  );
}

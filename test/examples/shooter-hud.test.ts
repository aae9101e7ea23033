import { FakeSpriteBatch, fakeTexture } from 'mortise/testing';
import { describe, expect, it } from 'vitest';
import { FIELD } from '../../examples/shooter/field.js';
import { Hud } from '../../examples/shooter/screen/hud.js';
import { Overlay } from '../../examples/shooter/screen/overlay.js';

const art = { font: fakeTexture('font'), ship: fakeTexture('ship'), nebula: fakeTexture('nebula') };
const view = { scissor: { x: 10, y: 0, width: 500, height: 600 } };

function drawHud(scoreboard: { score: number; wave: number; lives: number }) {
  const batch = new FakeSpriteBatch();
  new Hud(new Overlay(batch, view, art), art, scoreboard).draw();
  const letters = batch.draws.flatMap(({ source }) =>
    source
      ? String.fromCharCode(32 + (source.y / source.height) * 16 + source.x / source.width)
      : [],
  );
  const ships = batch.draws.filter(({ texture }) => texture === art.ship);
  return { draws: batch.draws, text: letters.join(''), ships };
}

describe('the HUD, on a fake sprite batch with no engine or device', () => {
  it('spells the score in six digits or more, and the wave once there is one', () => {
    expect(drawHud({ score: 1250, wave: 3, lives: 3 }).text).toBe('001250WAVE3');
    expect(drawHud({ score: 1234567, wave: 0, lives: 3 }).text).toBe('1234567');
  });

  it.each([0, 1, 5])('draws %d ships, side by side, for as many lives', (lives) => {
    const { ships } = drawHud({ score: 0, wave: 1, lives });
    expect(ships).toHaveLength(lives);
    expect(new Set(ships.map(({ x }) => x)).size).toBe(lives);
  });

  it("stays inside the field, and draws through the scene's view", () => {
    const { draws } = drawHud({ score: 999999, wave: 12, lives: 5 });
    expect(draws).toHaveLength(17);
    for (const { x, batch } of draws) {
      expect(x).toBeGreaterThan(0);
      expect(x).toBeLessThan(FIELD.width);
      expect(batch).toEqual(view);
    }
  });
});

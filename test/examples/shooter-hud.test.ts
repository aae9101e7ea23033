import { FakeSpriteBatch, FakeText, fakeTexture } from 'mortise/testing';
import { describe, expect, it } from 'vitest';
import { FIELD } from '../../examples/shooter/field.js';
import { Hud } from '../../examples/shooter/screen/hud.js';
import { INK } from '../../examples/shooter/screen/ink.js';
import { Overlay } from '../../examples/shooter/screen/overlay.js';

const art = { ship: fakeTexture('ship') };
const view = { scissor: { x: 10, y: 0, width: 500, height: 600 } };

function drawHud(changes: object) {
  const [batch, text] = [new FakeSpriteBatch(), new FakeText()];
  const scoreboard = { score: 0, best: 0, wave: 0, lives: 3, ...changes };
  new Hud(new Overlay(batch, view, text, text.builtIn), art, scoreboard).draw();
  return { ships: batch.draws, text };
}

describe('the HUD, on fakes with no engine or device', () => {
  it('spells the score in six digits or more, and the best and the wave once there are some', () => {
    expect(drawHud({ score: 1250, best: 9000, wave: 3 }).text.strings).toEqual([
      '001250',
      'BEST 009000',
      'WAVE 3',
    ]);
    expect(drawHud({ score: 1234567 }).text.strings).toEqual(['1234567']);
  });

  it('turns the best to gold while it is being beaten', () => {
    expect(drawHud({ score: 100, best: 200 }).text.draws[1].color).toBe(INK.quiet);
    expect(drawHud({ score: 200, best: 200 }).text.draws[1].color).toBe(INK.gold);
  });

  it.each([0, 1, 5])('draws %d ships, side by side, for as many lives', (lives) => {
    const { ships } = drawHud({ lives });
    expect(ships).toHaveLength(lives);
    expect(new Set(ships.map(({ x }) => x)).size).toBe(lives);
  });

  it("stays inside the field, and draws through the scene's view", () => {
    const { ships, text } = drawHud({ score: 999999, wave: 12, lives: 5 });
    expect(ships.map(({ batch }) => batch)).toEqual(Array(5).fill(view));
    for (const { x } of [...ships, ...text.draws]) {
      expect(x).toBeGreaterThan(0);
      expect(x).toBeLessThan(FIELD.width);
    }
  });
});

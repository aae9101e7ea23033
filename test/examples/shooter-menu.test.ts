import { join } from 'node:path';
import { Clock, Scenes, Surface, type Engine } from 'mortise';
import type { TestHost } from 'mortise/testing';
import { describe, expect, it } from 'vitest';
import { CENTRE } from '../../examples/shooter/field.js';
import { game } from '../../examples/shooter/game.js';
import { Menu } from '../../examples/shooter/menus/menu.js';
import { Scoreboard } from '../../examples/shooter/rules/scoreboard.js';
import { onDawn } from '../support/engines.js';
import { expectColor, keepPicture } from '../support/pictures.js';
import { colorInField } from './shooter-pixels.js';
import { SIZE, stepUnseen } from './shooter-script.js';
import { exampleOnMock, EXAMPLES } from './support.js';

function playerOf({ engine, host }: { engine: Engine; host: Pick<TestHost, 'input'> }) {
  stepUnseen(engine, 40);
  return {
    engine,
    input: host.input,
    scoreboard: engine.get(Scoreboard),
    state: () => (engine.get(Clock).paused ? 'paused' : engine.get(Scenes).current),
    selected: () => engine.get(Menu).items[engine.get(Menu).selected].label,
    /** In pixels, of which the field has two units to each. */
    middleOf(index: number) {
      const { x, y, width, height } = engine.get(Menu).boxOf(index);
      return [(x + width / 2) / 2, (y + height / 2) / 2] as const;
    },
    tap(...controls: string[]) {
      for (const control of controls) {
        host.input.tap(control);
        stepUnseen(engine, 2);
      }
    },
  };
}

const open = async () => playerOf(await exampleOnMock('shooter', SIZE));

describe("the shooter's menus", () => {
  it.each([
    ['ArrowUp', 'ArrowDown', 'Enter', 'Escape'],
    ['GamepadUp', 'GamepadDown', 'GamepadA', 'GamepadStart'],
  ])('go round on %s and %s, and choose on %s', async (up, down, choose, pause) => {
    const { tap, selected, state, scoreboard } = await open();
    tap(up);
    expect(selected()).toBe('FULL SCREEN');
    tap(down, down, choose);
    expect(selected()).toBe('FIRST WAVE: 4');
    tap(up, choose);
    expect([state(), scoreboard.wave]).toEqual(['play', 4]);

    scoreboard.award(100);
    tap(pause, choose);
    expect([state(), scoreboard.score]).toEqual(['play', 100]);
    tap(pause, down, pause, pause);
    expect([state(), selected()]).toEqual(['paused', 'RESUME']);
    tap(down, choose);
    expect([state(), scoreboard.score]).toEqual(['play', 0]);
    tap(pause, up, choose);
    expect(state()).toBe('title');
  });

  it('move one step for each lean of the stick', async () => {
    const { engine, input, selected } = await open();
    const seen = [1, 0.9, 0, 1].map((lean) => {
      input.setAnalog('GamepadLeftY', lean);
      engine.step(5);
      return selected();
    });
    expect(seen).toEqual([...Array(3).fill('FIRST WAVE: 1'), 'FULL SCREEN']);
  });

  it('follow the mouse, and take only a click that starts and ends on one button', async () => {
    const { engine, input, tap, selected, state, middleOf } = await open();
    tap('MouseLeft');
    input.movePointer(...middleOf(1));
    input.press('MouseLeft');
    engine.step();
    expect(selected()).toBe('FIRST WAVE: 1');
    input.movePointer(...middleOf(0));
    input.release('MouseLeft');
    engine.step(2);
    expect([state(), selected()]).toEqual(['title', 'PLAY']);
    tap('MouseLeft');
    expect(state()).toBe('play');
  });

  it('take a touch, but not the lifting of the fingers that paused', async () => {
    const { engine, input, state, middleOf } = await open();
    const touch = (place: readonly [number, number], ...fingers: number[]) => {
      for (const id of fingers) input.touch(id, ...place);
      engine.step(2);
      for (const id of fingers) input.lift(id, ...place);
      engine.step(2);
      return state();
    };
    expect(touch(middleOf(0), 1)).toBe('play');
    expect(touch(middleOf(2), 1, 2)).toBe('paused');
    expect(touch(middleOf(2), 1)).toBe('title');
  });

  it('outline the selected button alone, on every screen', async () => {
    const root = join(EXAMPLES, 'shooter');
    const { engine, tap, scoreboard } = playerOf(
      await onDawn({ modules: [game] }, { root, ...SIZE }),
    );
    async function look(name: string) {
      const picture = await engine.get(Surface).read();
      keepPicture(`shooter-${name}`, picture);
      const menu = engine.get(Menu);
      menu.items.forEach((_, index) => {
        const edge = colorInField(picture, { x: CENTRE, y: menu.boxOf(index).y + 1 });
        if (index === menu.selected) expectColor(edge, [0x6d, 0xe6, 0xff, 255], 4);
        else expect(edge[1]).toBeLessThan(140);
      });
    }
    await look('title');
    tap('Enter');
    scoreboard.award(43200);
    stepUnseen(engine, 240);
    tap('KeyP', 'ArrowDown');
    await look('paused');
    tap('KeyP');
    scoreboard.lives = 0;
    stepUnseen(engine, 100);
    await look('game-over');
  });
});

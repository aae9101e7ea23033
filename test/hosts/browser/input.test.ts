import { describe, expect, it } from 'vitest';
import { usePage } from './use-page.js';

const { open } = usePage();

/** `edges(...controls)` runs a few updates and lists the presses and releases that they saw. */
async function playing(options = {}) {
  const opened = await open(options);
  const edges = (...controls) =>
    opened.run(`
      const seen = [];
      game.update = () => {
        for (const name of ${JSON.stringify(controls)}) for (const edge of ['pressed', 'released']) if (input[edge](name)) seen.push(name + ' ' + edge);
      };
      engine.step(4);
      return seen;`);
  return { ...opened, edges };
}

describe('the keyboard', () => {
  it('gives one press for a held key, and does not scroll the page', async () => {
    const { page, run, edges } = await playing();
    await page.keyboard.down('Space');
    await page.keyboard.down('Space');
    await page.keyboard.press('ArrowDown');
    expect(await edges('Space', 'ArrowDown')).toEqual([
      'Space pressed',
      'ArrowDown pressed',
      'ArrowDown released',
    ]);
    expect(await run('await frame(); return scrollY')).toBe(0);
  });

  it('leaves typing in a text field alone, but still sees a release there', async () => {
    const { page, edges } = await playing();
    await page.keyboard.down('KeyW');
    await page.focus('input');
    await page.keyboard.up('KeyW');
    await page.keyboard.type('a b');
    expect(await edges('KeyW', 'KeyA', 'Space')).toEqual(['KeyW pressed', 'KeyW released']);
    expect(await page.inputValue('input')).toBe('a b');
  });

  it.each([
    ['blurred', "dispatchEvent(new Event('blur'))"],
    [
      'hidden',
      "Object.defineProperty(document, 'hidden', { value: true }).dispatchEvent(new Event('visibilitychange'))",
    ],
  ])('and mouse are released once when the page is %s', async (_, leave) => {
    const { page, run, edges } = await playing();
    await page.keyboard.down('KeyW');
    await page.mouse.move(5, 5);
    await page.mouse.down();
    await run(`engine.step(); ${leave}`);
    await page.keyboard.up('KeyW');
    await page.mouse.up();
    expect(await edges('KeyW', 'MouseLeft')).toEqual(['KeyW released', 'MouseLeft released']);
  });
});

describe('the mouse', () => {
  it('sees two buttons at once, and a release outside the canvas', async () => {
    const { page, run, edges } = await playing();
    await page.mouse.move(20, 30);
    await page.mouse.down();
    await page.mouse.down({ button: 'right' });
    expect(await edges('MouseLeft', 'MouseRight', 'MouseMiddle')).toEqual([
      'MouseLeft pressed',
      'MouseRight pressed',
    ]);
    await page.mouse.move(500, 300);
    await page.mouse.up();
    await page.mouse.up({ button: 'right' });
    expect(await edges('MouseLeft', 'MouseRight')).toEqual([
      'MouseLeft released',
      'MouseRight released',
    ]);
    expect(await run('return input.pointer')).toMatchObject({ x: 500, y: 300 });
  });

  it('scrolls the game, not the page', async () => {
    const { page, run } = await playing();
    await run('window.scrolled = 0; game.update = () => (scrolled += input.pointer.wheelY)');
    await page.mouse.move(20, 30);
    await page.mouse.wheel(0, 120);
    await expect
      .poll(() => run('await frame(); return [scrolled, scrollY]'), { timeout: 20_000 })
      .toEqual([120, 0]);
  });

  it('can be locked after a click, and is let go on dispose', async () => {
    const { page, run } = await playing();
    await page.mouse.click(20, 30);
    expect(await run('return [await input.setPointerLock(true), input.pointerLocked]')).toEqual([
      true,
      true,
    ]);
    const move =
      "game.canvas.dispatchEvent(new PointerEvent('pointermove', { movementX: 7, movementY: -2 }))";
    expect(await run(`engine.step(); ${move}; engine.step(); return input.pointer`)).toMatchObject({
      deltaX: 7,
      deltaY: -2,
    });
    await run('await engine.dispose()');
    await expect
      .poll(() => run('return document.pointerLockElement'), { timeout: 20_000 })
      .toBeNull();
  });
});

describe('touches', () => {
  it('are tracked by finger, in device pixels', async () => {
    const { page, run, edges } = await playing({ hasTouch: true, deviceScaleFactor: 2 });
    const devTools = await page.context().newCDPSession(page);
    await devTools.send('Input.dispatchTouchEvent', {
      type: 'touchStart',
      touchPoints: [
        { id: 1, x: 10, y: 20 },
        { id: 2, x: 100, y: 50 },
      ],
    });
    expect(await edges('Touch', 'MouseLeft')).toEqual(['Touch pressed']);
    expect(await run('return input.touches')).toMatchObject([
      { x: 20, y: 40 },
      { x: 200, y: 100 },
    ]);
    await devTools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    expect(await edges('Touch')).toEqual(['Touch released']);
  });
});

describe('gamepads', () => {
  it('belong to players in the order they connect, and release all when unplugged', async () => {
    const { run, edges } = await playing();
    await run(`
      window.pads = [null, null, null, null];
      navigator.getGamepads = () => pads;
      window.connect = (index) => {
        pads[index] = { index, axes: [0, 0, 0, 0], buttons: Array.from({ length: 17 }, () => ({ pressed: false, value: 0 })) };
        dispatchEvent(new Event('gamepadconnected'));
        engine.step();
      };
      engine.step();
      connect(2);
      connect(0);
      pads[2].buttons[0].pressed = pads[0].buttons[9].pressed = true;
      pads[2].axes[1] = -1;
      pads[0].buttons[7].value = 1;`);
    const axes = "return [input.axis('GamepadLeftY'), input.axis('Gamepad2RightTrigger')]";
    expect(await edges('GamepadA', 'Gamepad2A', 'Gamepad2Start')).toEqual([
      'GamepadA pressed',
      'Gamepad2Start pressed',
    ]);
    expect(await run(axes)).toEqual([-1, 1]);
    await run('pads[2] = null');
    expect(await edges('GamepadA', 'Gamepad2Start')).toEqual(['GamepadA released']);
    expect(await run(axes)).toEqual([0, 1]);
  });
});

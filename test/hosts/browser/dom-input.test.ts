import { EventEmitter } from 'node:events';
import { bind, Display, Input, InputSource } from 'mortise';
import { expect, it, onTestFinished } from 'vitest';
import { DomInput } from '../../../src/hosts/browser/dom-input.js';
import { onMock } from '../../support/engines.js';

/** The browser's input on the test host, over as much of a page as it uses. */
async function onFakePage(width = 411, height = 731) {
  // Node, unlike a browser, warns of over ten listeners on one AbortSignal.
  const { defaultMaxListeners } = EventEmitter;
  EventEmitter.defaultMaxListeners = 20;
  onTestFinished(() => void (EventEmitter.defaultMaxListeners = defaultMaxListeners));
  const scope = Object.assign(new EventTarget(), { getComputedStyle: () => ({}) });
  const page = Object.assign(new EventTarget(), { defaultView: scope, hasFocus: () => true });
  const canvas = Object.assign(new EventTarget(), {
    ownerDocument: page,
    style: {},
    offsetWidth: width,
    getBoundingClientRect: () => ({ left: 10, top: 20, width, height }),
  });
  const source = bind(InputSource).toResult((display) => new DomInput(display, canvas), [Display]);
  const { engine, host } = await onMock({ overrides: [source] }, { width, height });
  const send = (target, type, fields = {}) =>
    target.dispatchEvent(Object.assign(new Event(type), fields));
  return { engine, host, scope, page, canvas, send, input: engine.get(Input) };
}

it('puts the pointer on the right pixel as the pixel ratio changes', async () => {
  const { engine, host, canvas, send, input } = await onFakePage();
  for (const [ratio, x, y] of [
    [1, 137, 365],
    [1.5, 205, 548],
    [2.625, 360, 959],
  ]) {
    host.window.resize(411, 731, ratio);
    engine.step();
    send(canvas, 'pointermove', { clientX: 147.2, clientY: 385.5, movementX: 0, movementY: 0 });
    engine.step();
    expect([input.pointer.x, input.pointer.y].map(Math.floor)).toEqual([x, y]);
  }
});

it.each(['blurred', 'hidden', 'blurred and hidden'])(
  'releases all that is held exactly once when the page is %s',
  async (how) => {
    const { engine, scope, page, canvas, send, input } = await onFakePage();
    const held = ['KeyW', 'MouseLeft'];
    const released = () => (engine.step(), held.filter((control) => input.released(control)));
    send(scope, 'keydown', { code: 'KeyW' });
    send(canvas, 'pointerdown', {
      clientX: 20,
      clientY: 30,
      movementX: 0,
      movementY: 0,
      buttons: 1,
    });
    engine.step();
    expect(held.filter((control) => input.down(control))).toEqual(held);

    if (how.includes('blurred')) send(scope, 'blur');
    if (how.includes('hidden')) send(Object.assign(page, { hidden: true }), 'visibilitychange');
    expect([released(), released()]).toEqual([held, []]);
    send(scope, 'focus');
    send(scope, 'keyup', { code: 'KeyW' });
    expect([released(), held.filter((control) => input.down(control))]).toEqual([[], []]);
  },
);

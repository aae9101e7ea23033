import { browserHost, createEngine } from 'mortise';
import { game } from '../../examples/shooter/game.js';
import { SEED, stateOf, stepUnseen } from './shooter-script.js';

// The shooter in a browser, with the test in place of the animation-frame loop.

const canvas = document.body.appendChild(document.createElement('canvas'));
canvas.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%';

const shooter = createEngine({ host: browserHost(canvas, { seed: SEED }), modules: [game] }).then(
  (engine) => ({
    step: (steps: number) => stepUnseen(engine, steps),
    state: () => stateOf(engine),
  }),
);
Object.assign(window, { shooter });

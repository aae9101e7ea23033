import { confetti } from './confetti.js';
import { font } from './font.js';
import { logo } from './logo.js';
import * as pond from './pond.js';
import * as craft from './shooter-craft.js';
import * as effects from './shooter-effects.js';

const BY_EXAMPLE = {
  'hello-sprite': { logo },
  shooter: { ...craft, ...effects, font },
  'sprite-stress': confetti,
  plugin: pond,
};

/** Every picture: where it goes under `examples/`, and the function that paints it. */
export const artworks = Object.entries(BY_EXAMPLE).flatMap(([example, pictures]) =>
  Object.entries(pictures).map(([name, paint]) => ({ path: `${example}/art/${name}.png`, paint })),
);

import { confetti } from './confetti.js';
import { font, fontFile } from './font.js';
import { fox } from './fox/index.js';
import { logo } from './logo.js';
import { orrery } from './orrery.js';
import * as pond from './pond.js';
import { rocket } from './rocket.js';
import { panel, scales } from './sheet/patterns.js';
import { roboto, robotoFile, robotoLicense } from './sheet/roboto.js';
import * as craft from './shooter-craft.js';
import * as effects from './shooter-effects.js';
import { dusk, evening, morning } from './skies.js';
import { keeps, soldiers } from './strategy/armies.js';
import { island } from './strategy/island.js';
import { terrain } from './strategy/terrain.js';
import { brickNormals, bricks, leaves, poolOfLight, tiles, windowLight } from './surfaces.js';

const BY_EXAMPLE = {
  'hello-sprite': { logo },
  shooter: { ...craft, ...effects, font },
  'sprite-stress': confetti,
  plugin: pond,
  'stock-effects': {
    bricks,
    leaves,
    tiles,
    'brick-normals': brickNormals,
    'pool-of-light': poolOfLight,
    'window-light': windowLight,
  },
  'custom-effect': { logo },
  strategy: { terrain, soldiers, keeps },
  'shapes-and-text': { roboto, scales, panel },
  showcase: { roboto },
};

/** Every picture: where it goes under `examples/`, and the function that paints it. */
export const artworks = Object.entries(BY_EXAMPLE).flatMap(([example, pictures]) =>
  Object.entries(pictures).map(([name, paint]) => ({ path: `${example}/art/${name}.png`, paint })),
);

/** Every model and sky: where it goes, and the function that gives its bytes. */
export const artFiles = [
  { path: 'shooter/art/font.fnt', make: fontFile },
  { path: 'strategy/art/island.tmj', make: island },
  { path: 'shapes-and-text/art/roboto.fnt', make: robotoFile },
  { path: 'shapes-and-text/art/roboto-license.txt', make: robotoLicense },
  { path: 'hello-gltf/art/rocket.glb', make: rocket },
  { path: 'model-viewer/art/orrery.glb', make: orrery },
  { path: 'character/art/fox.glb', make: () => fox({ detail: 1, wool: [0.04, 0.55, 0.62] }) },
  { path: 'crowd/art/fox.glb', make: () => fox({ detail: 0.45, wool: [1, 1, 1] }) },
  { path: 'showcase/art/fox.glb', make: () => fox({ detail: 0.8, wool: [0.04, 0.55, 0.62] }) },
  { path: 'showcase/art/roboto.fnt', make: robotoFile },
  { path: 'showcase/art/roboto-license.txt', make: robotoLicense },
  { path: 'model-viewer/art/evening.hdr', make: () => evening(512) },
  { path: 'stock-effects/art/evening.hdr', make: () => evening(256) },
  { path: 'many-lights/art/dusk.hdr', make: () => dusk(512) },
  { path: 'radiance/art/morning.hdr', make: () => morning(512) },
];

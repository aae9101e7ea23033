import { browserHost, createEngine } from 'mortise';
import { linkCheckbox, linkMenu } from '../page/controls.js';
import { element, showFailure } from '../page/page.js';
import { game } from './game.js';
import { Lens } from './lens.js';
import { Waves } from './waves.js';

createEngine({ host: browserHost(element('canvas')), modules: [game] })
  .then((engine) => {
    const { material } = engine.get(Waves);
    const techniques = material.effect.techniques.map(({ name }) => name);
    linkMenu('#technique', material, 'technique', techniques);
    linkCheckbox('#halftone', engine.get(Lens), 'halftone');
    engine.start();
  })
  .catch(showFailure);

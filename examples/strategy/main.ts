import { browserHost, createEngine } from 'mortise';
import { element, showFailure } from '../page/page.js';
import { game } from './game.js';

createEngine({ host: browserHost(element('canvas')), modules: [game] })
  .then((engine) => engine.start())
  .catch(showFailure);

import {
  browserHost,
  contribute,
  createEngine,
  defineModule,
  Picker,
  picking,
  Surface,
  Systems,
  World,
} from 'mortise';
import { linkCheckbox } from '../page/controls.js';
import { element, showFailure } from '../page/page.js';
import { Fog } from './fog.js';
import { game } from './game.js';
import { Labels } from './labels.js';

const page = defineModule({
  name: 'page',
  needs: [game, picking],
  bindings: [contribute(Systems).toClass(Labels, [World, Picker, Surface]).perScene()],
});

createEngine({ host: browserHost(element('canvas')), modules: [page] })
  .then((engine) => {
    linkCheckbox('#fog', engine.get(Fog), 'enabled');
    engine.start();
  })
  .catch(showFailure);

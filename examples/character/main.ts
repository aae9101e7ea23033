import { browserHost, contribute, createEngine, defineModule, Systems } from 'mortise';
import type { System } from 'mortise';
import { linkCheckbox, linkSlider } from '../page/controls.js';
import { element, showFailure } from '../page/page.js';
import { statusLine } from '../page/status-line.js';
import { Footprints } from './footprints.js';
import { Fox } from './fox.js';
import { game } from './game.js';

const showSteps = (prints: Footprints): System => statusLine(() => `Footsteps: ${prints.steps}`);

const page = defineModule({
  name: 'page',
  needs: [game],
  bindings: [contribute(Systems).toResult(showSteps, [Footprints]).perScene()],
});

createEngine({ host: browserHost(element('canvas')), modules: [page] })
  .then((engine) => {
    const fox = engine.get(Fox);
    linkSlider('#pace', fox.gait, 'pace');
    linkSlider('#looking', fox.gestures.looking, 'weight');
    linkSlider('#smile', fox.face, 'smile');
    linkCheckbox('#waving', fox.gestures, 'waving');
    linkCheckbox('#travels', fox, 'travels');
    engine.start();
  })
  .catch(showFailure);

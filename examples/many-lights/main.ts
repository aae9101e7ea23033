import {
  Bloom,
  browserHost,
  contribute,
  createEngine,
  defineModule,
  Fxaa,
  MeshRenderer,
  Systems,
} from 'mortise';
import type { System } from 'mortise';
import { linkCheckbox } from '../page/controls.js';
import { element, showFailure } from '../page/page.js';
import { statusLine } from '../page/status-line.js';
import { game } from './game.js';

const showStats = ({ stats }: MeshRenderer): System =>
  statusLine(
    () =>
      `${stats.lights} lights in view · ${stats.draws} draws · ${stats.shadowDraws} for shadows`,
  );

const page = defineModule({
  name: 'page',
  needs: [game],
  bindings: [contribute(Systems).toResult(showStats, [MeshRenderer]).perScene()],
});

createEngine({ host: browserHost(element('canvas')), modules: [page] })
  .then((engine) => {
    linkCheckbox('#bloom', engine.get(Bloom), 'enabled');
    linkCheckbox('#fxaa', engine.get(Fxaa), 'enabled');
    engine.start();
  })
  .catch(showFailure);

import { browserHost, Clock, contribute, createEngine, defineModule } from 'mortise';
import { MeshRenderer, Systems } from 'mortise';
import type { System } from 'mortise';
import { linkCheckbox } from '../page/controls.js';
import { element, showFailure } from '../page/page.js';
import { statusLine } from '../page/status-line.js';
import { game } from './game.js';
import { places } from './rings.js';

const showStats = ({ stats }: MeshRenderer): System =>
  statusLine(() =>
    [
      `${places.length} foxes`,
      `${stats.objects} meshes in view`,
      `${stats.draws} draws`,
      `${stats.shadowDraws} for shadows`,
    ].join(' · '),
  );

const page = defineModule({
  name: 'page',
  needs: [game],
  bindings: [contribute(Systems).toResult(showStats, [MeshRenderer]).perScene()],
});

createEngine({ host: browserHost(element('canvas')), modules: [page] })
  .then((engine) => {
    linkCheckbox('#paused', engine.get(Clock), 'paused');
    engine.start();
  })
  .catch(showFailure);

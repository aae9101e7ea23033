import { browserHost, Clock, contribute, createEngine, defineModule } from 'mortise';
import { DetailSettings, MeshRenderer, Systems } from 'mortise';
import type { System } from 'mortise';
import { linkCheckbox, linkSlider } from '../page/controls.js';
import { element, showFailure } from '../page/page.js';
import { statusLine } from '../page/status-line.js';
import { game } from './game.js';
import { Painter } from './painter.js';

function showStats({ stats }: MeshRenderer, settings: DetailSettings): System {
  const numbers = new Intl.NumberFormat('en');
  return statusLine(() =>
    [
      `${numbers.format(stats.triangles)} triangles`,
      `${stats.draws} draws`,
      `${stats.objects} in view`,
      `within ${settings.tolerance} px`,
    ].join(' · '),
  );
}

const page = defineModule({
  name: 'page',
  needs: [game],
  bindings: [contribute(Systems).toResult(showStats, [MeshRenderer, DetailSettings]).perScene()],
});

createEngine({ host: browserHost(element('canvas')), modules: [page] })
  .then((engine) => {
    linkSlider('#tolerance', engine.get(DetailSettings), 'tolerance');
    linkCheckbox('#morph', engine.get(DetailSettings), 'morph');
    linkCheckbox('#tinted', engine.get(Painter), 'tinted');
    linkCheckbox('#paused', engine.get(Clock), 'paused');
    engine.start();
  })
  .catch(showFailure);

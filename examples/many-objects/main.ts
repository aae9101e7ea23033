import {
  browserHost,
  Clock,
  contribute,
  createEngine,
  defineModule,
  MeshRenderer,
  Systems,
} from 'mortise';
import type { System } from 'mortise';
import { linkCheckbox } from '../page/controls.js';
import { element, showFailure } from '../page/page.js';
import { statusLine } from '../page/status-line.js';
import { game } from './game.js';
import { Selection } from './selection.js';

function showStats({ stats }: MeshRenderer, selection: Selection): System {
  const numbers = new Intl.NumberFormat('en');
  return statusLine(() =>
    [
      `${numbers.format(stats.objects)} in view`,
      `${stats.draws} draws`,
      `${numbers.format(selection.entities.size)} selected`,
    ].join(' · '),
  );
}

const page = defineModule({
  name: 'page',
  needs: [game],
  bindings: [contribute(Systems).toResult(showStats, [MeshRenderer, Selection]).perScene()],
});

createEngine({ host: browserHost(element('canvas')), modules: [page] })
  .then((engine) => {
    linkCheckbox('#paused', engine.get(Clock), 'paused');
    engine.start();
  })
  .catch(showFailure);

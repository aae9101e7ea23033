import { browserHost, contribute, createEngine, defineModule, Systems } from 'mortise';
import type { System } from 'mortise';
import { linkCheckbox, linkSlider } from '../page/controls.js';
import { element, showFailure } from '../page/page.js';
import { statusLine } from '../page/status-line.js';
import { Flag } from './flag.js';
import { game } from './game.js';
import { Landscape } from './landscape.js';
import { Tour } from './tour.js';

function showStats({ terrain: { stats, field } }: Landscape, { entity }: Flag): System {
  const all = ((field.columns - 1) * (field.rows - 1) * 2).toLocaleString('en');
  return statusLine(
    () =>
      `${stats.triangles.toLocaleString('en')} of ${all} triangles · ${stats.chunks} chunks · ` +
      `flag at ${entity.position.y.toFixed(0)} m`,
  );
}

const page = defineModule({
  name: 'page',
  needs: [game],
  bindings: [contribute(Systems).toResult(showStats, [Landscape, Flag]).perScene()],
});

createEngine({ host: browserHost(element('canvas')), modules: [page] })
  .then((engine) => {
    const landscape = engine.get(Landscape);
    linkCheckbox('#wireframe', landscape, 'wireframe');
    linkCheckbox('#tint', landscape, 'tintByLevel');
    linkCheckbox('#morph', landscape.terrain, 'morph');
    linkSlider('#tolerance', landscape, 'tolerance');
    linkCheckbox('#tour', engine.get(Tour), 'moving');
    engine.start();
  })
  .catch(showFailure);

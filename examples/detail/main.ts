import { browserHost, contribute, createEngine, defineModule, Systems } from 'mortise';
import type { System } from 'mortise';
import { linkCheckbox, linkSlider } from '../page/controls.js';
import { element, showFailure } from '../page/page.js';
import { statusLine } from '../page/status-line.js';
import { Exhibit } from './exhibit.js';
import { game } from './game.js';

function showCounts({ knot }: Exhibit): System {
  const numbers = new Intl.NumberFormat('en');
  return statusLine(
    () => `${numbers.format(knot.faceCount)} of ${numbers.format(knot.maxFaces)} triangles`,
  );
}

const page = defineModule({
  name: 'page',
  needs: [game],
  bindings: [contribute(Systems).toResult(showCounts, [Exhibit]).perScene()],
});

createEngine({ host: browserHost(element('canvas')), modules: [page] })
  .then((engine) => {
    linkSlider('#detail', engine.get(Exhibit), 'detail');
    linkCheckbox('#wireframe', engine.get(Exhibit), 'wireframe');
    engine.start();
  })
  .catch(showFailure);

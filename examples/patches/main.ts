import { browserHost, contribute, createEngine, defineModule, Systems, World } from 'mortise';
import type { System } from 'mortise';
import { find, linkCheckbox, linkSlider } from '../page/controls.js';
import { element, showFailure } from '../page/page.js';
import { statusLine } from '../page/status-line.js';
import { game } from './game.js';
import { Piece } from './piece.js';
import { Settings } from './settings.js';

function showCount(world: World): System {
  const pieces = world.query(Piece);
  return statusLine(() => {
    let triangles = 0;
    pieces.forEach((_, piece) => (triangles += piece.tessellator.faceCount));
    return `${triangles.toLocaleString('en')} triangles`;
  });
}

const page = defineModule({
  name: 'page',
  needs: [game],
  bindings: [contribute(Systems).toResult(showCount, [World]).perScene()],
});

createEngine({ host: browserHost(element('canvas')), modules: [page] })
  .then((engine) => {
    const settings = engine.get(Settings);
    linkCheckbox('#wireframe', settings, 'wireframe');
    linkCheckbox('#touring', settings, 'touring');
    linkSlider('#detail', settings, 'detail');
    const touring = find('#touring', HTMLInputElement);
    for (const event of ['pointerdown', 'wheel']) {
      element('canvas').addEventListener(event, () => (touring.checked = settings.touring = false));
    }
    engine.start();
  })
  .catch(showFailure);

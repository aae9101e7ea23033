import {
  browserHost,
  contribute,
  createEngine,
  defineModule,
  MeshRenderer,
  Systems,
} from 'mortise';
import type { System } from 'mortise';
import { find, linkCheckbox, linkMenu } from '../page/controls.js';
import { element, showFailure } from '../page/page.js';
import { statusLine } from '../page/status-line.js';
import { game } from './game.js';
import { LIGHTS, Settings } from './settings.js';
import { StillLife } from './still-life.js';

function showDraws({ stats }: MeshRenderer): System {
  return statusLine(
    () => `${stats.triangles.toLocaleString('en')} triangles in ${stats.draws} draws`,
  );
}

const page = defineModule({
  name: 'page',
  needs: [game],
  bindings: [contribute(Systems).toResult(showDraws, [MeshRenderer]).perScene()],
});

createEngine({ host: browserHost(element('canvas')), modules: [page] })
  .then(async (engine) => {
    const settings = engine.get(Settings);
    linkMenu('#light', settings, 'light', LIGHTS);
    linkMenu('#view', settings, 'view', ['lit', 'clusters', 'superclusters']);
    linkMenu('#drawing', settings, 'drawing', ['oneCall', 'bySupercluster']);
    linkCheckbox('#turning', settings, 'turning');
    engine.start();
    await engine
      .get(StillLife)
      .trace({ onProgress: ({ fraction }) => (element('progress').value = fraction) });
    find('#baking', HTMLLabelElement).hidden = true;
  })
  .catch(showFailure);

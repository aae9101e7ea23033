import { browserHost, contribute, createEngine, defineModule, Environment, Systems } from 'mortise';
import type { System } from 'mortise';
import { linkCheckbox, linkMenu, linkSlider } from '../page/controls.js';
import { element, showFailure } from '../page/page.js';
import { statusLine } from '../page/status-line.js';
import { acceptFiles } from './accept-files.js';
import { ClipControls } from './clip-controls.js';
import { ClipPlayer } from './clip-player.js';
import { Eye } from './eye.js';
import { game } from './game.js';
import { NoteList } from './note-list.js';
import { Viewer } from './viewer.js';

const showTitle = (viewer: Viewer): System =>
  statusLine(() => (viewer.loading ? 'Loading…' : viewer.title));

const page = defineModule({
  name: 'page',
  needs: [game],
  bindings: [
    contribute(Systems).toResult(showTitle, [Viewer]).perScene(),
    contribute(Systems).toClass(NoteList, [Viewer]).perScene(),
    contribute(Systems).toClass(ClipControls, [ClipPlayer]).perScene(),
  ],
});

createEngine({ host: browserHost(element('canvas')), modules: [page] })
  .then((engine) => {
    const eye = engine.get(Eye);
    acceptFiles(engine.get(Viewer));
    linkCheckbox('#turning', eye, 'turning');
    linkCheckbox('#skybox', engine.get(Environment) as { skybox: boolean }, 'skybox');
    linkMenu('#tone-mapping', eye.camera, 'toneMapping', ['neutral', 'aces', 'none']);
    linkSlider('#exposure', eye.camera, 'exposure');
    engine.start();
  })
  .catch(showFailure);

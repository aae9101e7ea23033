import {
  Bloom,
  browserHost,
  contribute,
  createEngine,
  defineModule,
  Particles,
  Systems,
} from 'mortise';
import type { System } from 'mortise';
import { linkCheckbox } from '../page/controls.js';
import { element, showFailure } from '../page/page.js';
import { statusLine } from '../page/status-line.js';
import { game } from './game.js';
import { Launcher } from './launcher.js';
import { SPARKS } from './shells.js';

const COUNT_EVERY_MS = 500;

/** Only the GPU knows the count, so it is asked now and then. */
function showCount(particles: Particles): System {
  let alive = 0;
  const ask = async (): Promise<void> => {
    // A count fails while the device is lost.
    const counts = await Promise.all(SPARKS.map((kind) => particles.pool(kind).count())).catch(
      () => [],
    );
    alive = counts.reduce((sum, count) => sum + count.alive, 0);
    setTimeout(() => void ask(), COUNT_EVERY_MS);
  };
  void ask();
  return statusLine(() => `${alive.toLocaleString('en')} sparks`);
}

const page = defineModule({
  name: 'page',
  needs: [game],
  bindings: [contribute(Systems).toResult(showCount, [Particles]).perScene()],
});

createEngine({ host: browserHost(element('canvas')), modules: [page] })
  .then((engine) => {
    linkCheckbox('#show', engine.get(Launcher), 'automatic');
    linkCheckbox('#bloom', engine.get(Bloom), 'enabled');
    engine.start();
  })
  .catch(showFailure);

import { Assets, browserHost, createEngine, defineModule, MeshRenderer, wrap } from 'mortise';
import { element, showFailure } from '../page/page.js';
import { game } from './game.js';
import { LoadingBar } from './loading-bar.js';

const INSPECTED = '?inspect';

const bar = new LoadingBar(element('progress'));

function watch(assets: Assets): Assets {
  bar.follow(assets.progress);
  return assets;
}

const page = defineModule({
  name: 'page',
  needs: [game],
  bindings: [wrap(Assets).withResult(watch, [])],
});

async function play(): Promise<void> {
  const host = browserHost(element('canvas'), { maxPixelRatio: 2 });
  const tools = location.search === INSPECTED ? await import('./tools.js') : undefined;
  const engine = await createEngine({ host, modules: [page, ...(tools?.modules ?? [])] });
  tools?.openInspector(engine);
  bar.engineStarted();
  await engine.get(MeshRenderer).prepare();
  engine.start();
}

// The inspector and the recorder have to see the engine start, so the page loads again with them.
addEventListener('keydown', ({ code }) => {
  if (code === 'F2' && location.search !== INSPECTED) location.search = INSPECTED;
});

play()
  .catch(showFailure)
  .finally(() => bar.remove());

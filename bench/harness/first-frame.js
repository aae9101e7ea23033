import { buildEngine } from './build.js';
import { openEnginePage } from './engine-page.js';
import { median } from './median.js';
import { checkPictures } from './pictures.js';
import { enginePath } from './scenes.js';

/** Starts each engine of a scene from cold, once a round. Gives `{ results, adapter }`. */
export async function timeFirstFrames(browser, scene, { rounds, progress }) {
  const report = (line) => progress(`${scene.name}: ${line}`);
  const engines = [];
  for (const name of scene.engines.filter((one) => !scene.notDrawing.includes(one))) {
    engines.push({ name, bundle: await buildEngine(enginePath(scene, name)), times: [] });
  }

  const pictures = [];
  let adapter;
  for (let round = 0; round < rounds; round++) {
    report(`round ${round + 1} of ${rounds}`);
    for (let place = 0; place < engines.length; place++) {
      const { name, bundle, times } = engines[(round + place) % engines.length];
      // A context of its own has no cached script or shader.
      const page = await openEnginePage(browser, name, bundle);
      try {
        const first = await page.timeFirstFrame(scene.size);
        times.push(first.firstFrameMs);
        adapter ??= first.adapter;
        if (round === 0) pictures.push({ engine: name, png: await page.screenshot() });
      } finally {
        await page.close();
      }
    }
  }
  // An engine that left its first frame blank would look fast.
  checkPictures(pictures, report, scene.pictureTolerance);
  const results = engines.map(({ name, times }) => ({
    scene: scene.name,
    engine: name,
    firstFrameMs: Math.round(median(times)),
  }));
  return { results, adapter };
}

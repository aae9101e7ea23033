import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildEngine } from './build.js';
import { openEnginePage } from './engine-page.js';
import { measureGarbage } from './measure-garbage.js';
import { measureTime } from './measure-time.js';
import { checkPictures } from './pictures.js';
import { enginePath } from './scenes.js';

const framesBeforePicture = 4;

/** Measures every engine of a scene. Gives `{ results, adapter }`, or throws at the first fault. */
export async function runScene(browser, scene, { rounds, screenshots, progress }) {
  const report = (line) => progress(`${scene.name}: ${line}`);
  const pages = [];
  const pictures = [];
  let adapter;
  try {
    for (const engine of scene.engines) {
      report(`starting ${engine}`);
      const bundle = await buildEngine(enginePath(scene, engine));
      const page = await openEnginePage(browser, engine, bundle);
      pages.push(page);
      const usedAdapter = await page.setUp(scene.size);
      adapter ??= usedAdapter;
      await page.call('timeFrames', { minFrames: framesBeforePicture });
      if (scene.notDrawing.includes(engine)) continue;
      if (!usedAdapter) throw new Error(`${engine} does not draw with WebGPU.`);
      pictures.push({ engine, png: await page.screenshot() });
    }
    if (screenshots !== undefined) savePictures(screenshots, scene, pictures);
    checkPictures(pictures, report, scene.pictureTolerance);

    const times = await measureTime(pages, rounds, report);
    const results = [];
    for (const [index, page] of pages.entries()) {
      report(`counting the garbage of ${page.name}`);
      results.push({
        scene: scene.name,
        engine: page.name,
        cpuMs: Number(times[index].cpuMs.toFixed(3)),
        frameMs: Number(times[index].frameMs.toFixed(3)),
        bytesPerFrame: Math.round(await measureGarbage(page)),
      });
    }
    return { results, adapter };
  } finally {
    await Promise.all(pages.map((page) => page.close()));
  }
}

function savePictures(folder, scene, pictures) {
  mkdirSync(folder, { recursive: true });
  for (const { engine, png } of pictures) {
    writeFileSync(join(folder, `${scene.name}-${engine}.png`), png);
  }
}

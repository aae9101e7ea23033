import { median } from './median.js';

// V8 optimises by work done, so an engine with slow frames needs fewer of them.
const warmUp = { minFrames: 60, maxFrames: 1000, budgetMs: 4000, draw: false };
const turn = { minFrames: 4, maxFrames: 40, budgetMs: 1500 };

/** Gives each page's median `{ cpuMs, frameMs }`. Pages take turns, so noise falls on all alike. */
export async function measureTime(pages, rounds, progress) {
  for (const page of pages) {
    progress(`warming up ${page.name}`);
    await page.call('timeFrames', warmUp);
  }

  const times = pages.map(() => []);
  for (let round = 0; round < rounds; round++) {
    progress(`round ${round + 1} of ${rounds}`);
    for (let place = 0; place < pages.length; place++) {
      const index = (round + place) % pages.length;
      // The first frame of a turn pays for waking the process.
      const [, ...steady] = await pages[index].call('timeFrames', turn);
      times[index].push(...steady);
    }
  }
  return times.map((frames) => ({
    cpuMs: median(frames.map(({ cpuMs }) => cpuMs)),
    frameMs: median(frames.map(({ frameMs }) => frameMs)),
  }));
}

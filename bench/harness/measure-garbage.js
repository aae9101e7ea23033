import { median } from './median.js';

const pilot = { frames: 2, samplingInterval: 16_384 };
const framesPerWindow = 20;
const windows = 3;
const samplesPerFrame = 500;
const finestInterval = 16;

/** Gives the bytes that a frame allocates on the JavaScript heap, collected or not. */
export async function measureGarbage(page) {
  const devTools = await page.openDevTools();

  async function bytesPerFrame({ frames, samplingInterval }) {
    await devTools.send('HeapProfiler.startSampling', {
      samplingInterval,
      includeObjectsCollectedByMajorGC: true,
      includeObjectsCollectedByMinorGC: true,
    });
    await page.call('profileFrames', frames);
    const { profile } = await devTools.send('HeapProfiler.stopSampling');
    // Stacks that start in the bundle are the engine's: its frames, and its own callbacks.
    const stacks = profile.head.children.filter((n) => n.callFrame.url.startsWith(page.bundleUrl));
    return totalSize(stacks) / frames;
  }

  // An interval that resolves a kibibyte would take minutes over megabytes, so a pilot sets it.
  const roughBytes = await bytesPerFrame(pilot);
  const samplingInterval = Math.max(finestInterval, Math.round(roughBytes / samplesPerFrame));
  // The median drops a window in which the compiler happened to allocate.
  const results = [];
  for (let i = 0; i < windows; i++) {
    results.push(await bytesPerFrame({ frames: framesPerWindow, samplingInterval }));
  }
  await devTools.detach();
  return median(results);
}

function totalSize(nodes) {
  return nodes.reduce((sum, node) => sum + node.selfSize + totalSize(node.children), 0);
}

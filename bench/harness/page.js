// Runs in the browser. It is served apart from the engine's bundle, so that the heap profiler
// can tell their allocations apart by URL.

let engine;
let adapter;
let drawing = true;

// Each engine makes its own device. This is the one place to watch them all for errors.
const { requestDevice } = GPUAdapter.prototype;
GPUAdapter.prototype.requestDevice = async function (descriptor) {
  const device = await requestDevice.call(this, descriptor);
  const { vendor, architecture, description, isFallbackAdapter } = this.info;
  adapter = { vendor, architecture, description, isFallbackAdapter };
  device.addEventListener('uncapturederror', ({ error }) => console.error(error.message));
  device.lost.then(({ message }) => console.error(`The device was lost: ${message}`));
  return device;
};

// A software GPU can take seconds to draw a frame. Warming up and counting garbage need many
// frames of the engine's JavaScript but none of its pixels, so there the commands are dropped.
const { submit } = GPUQueue.prototype;
const noCommands = [];
GPUQueue.prototype.submit = function (commands) {
  submit.call(this, drawing ? commands : noCommands);
};

async function timeFrame() {
  const start = performance.now();
  engine.frame();
  const submitted = performance.now();
  await engine.drain();
  return { cpuMs: submitted - start, frameMs: performance.now() - start };
}

window.bench = {
  /** Starts the engine. Gives its adapter, if it asked for a device. */
  async setUp({ url, size }) {
    if (!crossOriginIsolated) throw new Error('The page is not cross-origin isolated.');
    const { setUp } = await import(url);
    engine = await setUp(document.querySelector('canvas'), size);
    await engine.drain();
    return adapter;
  },

  /** The time from asking for the engine's script until the GPU has drawn its first frame. */
  async timeFirstFrame(options) {
    const start = performance.now();
    await this.setUp(options);
    await timeFrame();
    return { firstFrameMs: performance.now() - start, adapter };
  },

  /** Times at least `minFrames` frames, and up to `maxFrames` while `budgetMs` lasts. */
  async timeFrames({ minFrames, maxFrames = minFrames, budgetMs = 0, draw = true }) {
    drawing = draw;
    const deadline = performance.now() + budgetMs;
    const times = [];
    while (times.length < minFrames || (times.length < maxFrames && performance.now() < deadline)) {
      times.push(await timeFrame());
    }
    return times;
  },

  /** Runs each frame as a microtask of its own, so that no function of this file is under it. */
  async profileFrames(count) {
    drawing = false;
    const frame = engine.frame.bind(engine);
    for (let i = 0; i < count; i++) {
      await Promise.resolve().then(frame);
      await engine.drain();
    }
  },
};

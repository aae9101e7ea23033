import { startSwarm } from './swarm.js';

// A frame that follows seconds of waiting finds the CPU's caches cold. This thousand waits as the
// million does: between its frames, untimed, another engine draws a million.
export async function setUp(canvas) {
  const timed = await startSwarm(canvas, 1000);
  const other = await startSwarm(new OffscreenCanvas(canvas.width, canvas.height), 1_000_000);
  return {
    frame: timed.frame,
    async drain() {
      await timed.drain();
      other.frame();
      await other.drain();
    },
  };
}

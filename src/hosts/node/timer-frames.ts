import type { FrameSource } from '../../interfaces/frame-source.js';

const FRAME_MS = 1000 / 60;

/** About sixty frames a second. The clock makes up for the timer's drift. */
export const timerFrames: FrameSource = {
  start(onFrame) {
    let last = performance.now();
    const timer = setInterval(() => {
      const elapsed = performance.now() - last;
      last += elapsed;
      onFrame(elapsed / 1000);
    }, FRAME_MS);
    return () => clearInterval(timer);
  },
};

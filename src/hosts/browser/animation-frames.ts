import type { FrameSource } from '../../interfaces/frame-source.js';
import type { Scope } from './canvas-window.js';

export function animationFrames(scope: Scope): FrameSource {
  return {
    start(onFrame) {
      let last: number | undefined;
      const tick = (now: number): void => {
        // Asked for first, so that a frame that throws is not the last.
        request = scope.requestAnimationFrame(tick);
        const elapsed = (now - (last ?? now)) / 1000;
        last = now;
        onFrame(elapsed);
      };
      let request = scope.requestAnimationFrame(tick);
      return () => scope.cancelAnimationFrame(request);
    },
  };
}

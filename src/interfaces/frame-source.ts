import { token } from '../wiring/token.js';

/** The host's pulse: the display's refresh, a timer, or a test's hand. */
export interface FrameSource {
  /** Calls `onFrame` with the real seconds since the last call, until the result is called. */
  start(onFrame: (elapsed: number) => void): () => void;
}

export const FrameSource = token<FrameSource>('FrameSource');

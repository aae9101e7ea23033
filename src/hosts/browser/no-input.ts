import type { InputSource } from '../../interfaces/input-source.js';

/** An `OffscreenCanvas` gets no events. Override `InputSource` to pass on those of the page. */
export const noInput: InputSource = {
  drain: () => undefined,
  pointerLocked: false,
  setPointerLock: (locked) => Promise.resolve(!locked),
};

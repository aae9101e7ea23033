import type { Device } from '../interfaces/device.js';
import type { Frame } from '../interfaces/frame.js';
import { StreamBuffer } from './stream-buffer.js';

/** A uniform buffer must start at a multiple of 256 bytes. */
export const UNIFORM_ALIGNMENT = 64;

/**
 * All that a frame's 3D draws and materials are told anew, in one buffer and one write: views,
 * constants, lights and lists of instances.
 */
export class FrameData extends StreamBuffer {
  /** Counts the submits. An offset holds good only while it stays the same. */
  epoch = 0;

  constructor(device: Device, frame: Frame) {
    super(device, 'frame data');
    frame.submitting.subscribe(() => {
      this.upload();
      this.rewind();
      this.epoch++;
    });
  }

  /** Returns the offset of `words` to fill before the submit. `floats` and `ints` may be new. */
  reserve(words: number, alignment: number): number {
    const at = Math.ceil(this.used / alignment) * alignment;
    this.extendTo(at + words);
    // Growing uploads what was committed before, so these words are committed only afterwards.
    this.commit();
    return at;
  }
}

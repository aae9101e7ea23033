// The least that a general sprite batch must do: fill a record for each sprite, and upload them.
import { startUploading } from '../upload-only.js';
import { createSprites, image, moveSprites, spriteCount } from './scene.js';

const wordsPerRecord = 10;

export function setUp(_canvas, count = spriteCount) {
  const floats = new Float32Array(count * wordsPerRecord);
  const words = new Uint32Array(floats.buffer);
  const sprites = createSprites(count);
  return startUploading(floats, () => {
    moveSprites(sprites);
    fillRecords(floats, words, sprites);
  });
}

/** Position, size, origin and rotation as floats; two texture corners and a colour, packed. */
function fillRecords(floats, words, { x, y, rotation }) {
  const { width, height } = image;
  for (let i = 0, at = 0; i < x.length; i++, at += wordsPerRecord) {
    floats[at] = x[i];
    floats[at + 1] = y[i];
    floats[at + 2] = width;
    floats[at + 3] = height;
    floats[at + 4] = 0.5;
    floats[at + 5] = 0.5;
    floats[at + 6] = rotation[i];
    words[at + 7] = 0;
    words[at + 8] = 0xffffffff;
    words[at + 9] = 0xffffffff;
  }
}

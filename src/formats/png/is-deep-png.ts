import { imageKind } from '../image-kind.js';

const DEPTH_AT = 24;

/** Whether this is a PNG of 16 bits a channel, which a browser would cut down to 8. */
export function isDeepPng(bytes: Uint8Array): boolean {
  return imageKind(bytes) === 'png' && bytes[DEPTH_AT] === 16;
}

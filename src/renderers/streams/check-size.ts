import { MortiseError } from '../../errors/mortise-error.js';
import type { Device } from '../../interfaces/device.js';

/** The most words that a shader can be given in one buffer. */
export function mostWords({ limits }: Device): number {
  return Math.floor(Math.min(limits.maxStorageBufferBindingSize, limits.maxBufferSize) / 4);
}

export function checkSize(device: Device, title: string, words: number): void {
  const limit = mostWords(device);
  if (words <= limit) return;
  const problem = `There is no room for ${title}: it needs ${words * 4} bytes, over this device's ${limit * 4}`;
  const advice = 'Use fewer primitives, or raise maxStorageBufferBindingSize and maxBufferSize.';
  throw new MortiseError('limit-exceeded', `${problem}. ${advice}`);
}

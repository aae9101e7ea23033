import { readDescriptor } from './read-descriptor.js';
import { readHeader } from './read-header.js';
import { describeVkFormat } from './vk-formats.js';

/** What the file stores: `'etc1s'`, `'uastc'`, or WebGPU's name, or one made in the same way. */
export function ktx2FormatName(bytes: Uint8Array): string {
  const header = readHeader(bytes);
  const { vkFormat } = header;
  return readDescriptor(header).codec ?? describeVkFormat(vkFormat)?.name ?? `vkFormat ${vkFormat}`;
}

import { create } from 'webgpu';

/** Dawn on a software GPU. The result must be kept for as long as any of its devices lives. */
export function realGpu(): Promise<GPU> {
  process.env.VK_ICD_FILENAMES ??= '/usr/lib/chromium/vk_swiftshader_icd.json';
  return Promise.resolve(create([]));
}

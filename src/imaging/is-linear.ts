/** Whether shaders read and write linear light in this format, rather than sRGB-encoded values. */
export function isLinear(format: string): boolean {
  return format.endsWith('-srgb') || format.endsWith('float');
}

import type { FrameData } from './atlas-data.js';

/** What is wrong, if a frame's picture is not the one that the file was exported with. */
export function misfitOf(
  { region, field }: FrameData,
  image: string,
  { width, height }: { readonly width: number; readonly height: number },
): string | undefined {
  const right = region.x + region.width;
  const bottom = region.y + region.height;
  if (right <= width && bottom <= height) return undefined;
  const size = `"${image}" is ${width}×${height}`;
  return `${field} reaches to (${right}, ${bottom}), but ${size}. Export both again`;
}

/** Makes RGBA opaque if it is wholly clear, which is how many writers leave alpha unused. */
export function fillUnusedAlpha(rgba: Uint8Array): void {
  for (let at = 3; at < rgba.length; at += 4) if (rgba[at] > 0) return;
  for (let at = 3; at < rgba.length; at += 4) rgba[at] = 255;
}

/** Whether the bytes start as a DDS file does. */
export function looksLikeDds(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === 'DDS ';
}

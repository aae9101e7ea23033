/** Two letters are a weak signature, so the length of the header must be believable too. */
export function looksLikeBmp(bytes: Uint8Array): boolean {
  const isHeaderLength =
    bytes[14] >= 12 && bytes[14] <= 124 && !(bytes[15] | bytes[16] | bytes[17]);
  return bytes[0] === 0x42 && bytes[1] === 0x4d && isHeaderLength;
}

const FOOTER = 'TRUEVISION-XFILE.\0';
const COLOR_DEPTHS = [15, 16, 24, 32];

/** TGA has no signature at its start, so it takes a footer or a header that is sound throughout. */
export function looksLikeTga(bytes: Uint8Array): boolean {
  return hasTgaFooter(bytes) || hasTgaHeader(bytes);
}

export function hasTgaFooter(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(-FOOTER.length)) === FOOTER;
}

export function hasTgaHeader(bytes: Uint8Array): boolean {
  if (bytes.length < 18) return false;
  const [, hasPalette, type, , , , , entryDepth] = bytes;
  const [depth, descriptor] = bytes.subarray(16, 18);
  const isSet = (at: number): boolean => bytes[at] + bytes[at + 1] > 0;
  // 8 marks run-length encoding; 1 is a palette's indices, 2 colour and 3 grey.
  const kind = type & ~8;
  return (
    kind >= 1 &&
    kind <= 3 &&
    (kind === 2 ? COLOR_DEPTHS : [8, 16]).includes(depth) &&
    (hasPalette === 1 ? COLOR_DEPTHS.includes(entryDepth) : hasPalette === 0 && kind !== 1) &&
    isSet(12) &&
    isSet(14) &&
    (descriptor & 0xcf) <= 8
  );
}

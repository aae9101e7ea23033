export function looksLikeKtx2(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 12)) === '\xabKTX 20\xbb\r\n\x1a\n';
}

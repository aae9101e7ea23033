// The Draco 2.2 bitstream specification, "Draco decoder" and "Metadata decoder".
const [METHOD, FLAGS, HEADER_SIZE] = [8, 10, 11];
const HAS_METADATA = 0x80;
const EDGEBREAKER = 1;

/**
 * What a Draco mesh says that it holds, which its decoder would allocate unchecked. Whatever is
 * past the end reads as 0, and is the decoder's to refuse.
 */
export function dracoCounts(bytes: Uint8Array): { vertices: number; faces: number } {
  let at = HEADER_SIZE;
  const byte = (): number => bytes.at(at++) ?? 0;
  function varint(): number {
    let value = 0;
    for (let scale = 1; scale < 2 ** 35; scale *= 128) {
      const next = byte();
      value += (next & 127) * scale;
      if (next < 128) break;
    }
    return value;
  }
  const skip = (length: number): void => void (at += length);
  function skipMetadata(): void {
    for (let blocks = 1, isNamed = false; blocks > 0 && at < bytes.length; isNamed = true) {
      if (isNamed) skip(byte());
      for (let entries = varint(); entries > 0 && at < bytes.length; entries--) {
        skip(byte());
        skip(varint());
      }
      blocks += varint() - 1;
    }
  }

  if (String.fromCharCode(...bytes.subarray(0, 5)) !== 'DRACO') return { vertices: 0, faces: 0 };
  if (bytes[FLAGS] & HAS_METADATA) {
    for (let attributes = varint(); attributes > 0 && at < bytes.length; attributes--) {
      varint();
      skipMetadata();
    }
    skipMetadata();
  }
  if (bytes[METHOD] !== EDGEBREAKER) return { faces: varint(), vertices: varint() };
  skip(1);
  return { vertices: varint(), faces: varint() };
}

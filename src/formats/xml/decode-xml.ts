import { decodeLegacyText } from '../../text/decode-legacy-text.js';

/** Decodes by the byte-order mark, else by the declaration, else by a guess. Lines end in `\n`. */
export function decodeXml(bytes: Uint8Array): string {
  return (decodeAsDeclared(bytes) ?? decodeLegacyText(bytes)).replace(/\r\n?/g, '\n');
}

function decodeAsDeclared(bytes: Uint8Array): string | undefined {
  // A mark, or UTF-16, keeps this from matching.
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const label = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1];
  if (!label) return undefined;
  try {
    const decoder = new TextDecoder(label);
    // Files often claim a Unicode form that they are not in.
    return decoder.encoding.startsWith('utf') ? undefined : decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

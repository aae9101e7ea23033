/** Reads `NAME` or `NAME=VALUE` as a C compiler's `-D` does. */
export function parseDefines(texts: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    texts.map((text) => {
      const at = text.indexOf('=');
      return at < 0 ? [text, '1'] : [text.slice(0, at), text.slice(at + 1)];
    }),
  );
}

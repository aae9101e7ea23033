const PREDEFINED = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));

/**
 * Replaces character references and XML's five entities. Any other `&` stays as it is written:
 * exporters leave them in file names, and a custom entity can be made to fill all memory.
 */
export function expandReferences(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(#\d+|#x[\da-fA-F]+|[a-z]+);/g, (written, name: string) => {
    if (!name.startsWith('#')) return PREDEFINED.get(name) ?? written;
    const code = Number(`0${name.slice(1)}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : written;
  });
}

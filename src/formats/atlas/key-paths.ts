// The closing quote is optional, so that a file that is cut short is still scanned only once.
const TOKENS = /("[^"\\]*(?:\\.[^"\\]*)*"?)(\s*:)?|[{}[\]]/g;

/**
 * Lists the keys of JSON text in the order written, which `JSON.parse` loses for keys such as "10".
 * A path has each key as spelt, quotes and all, and '' for an array. It is reused.
 */
export function* keyPaths(text: string): Generator<readonly string[]> {
  const path: string[] = [];
  for (const [token, key, colon] of text.matchAll(TOKENS)) {
    if (token === '{' || token === '[') path.push('');
    else if (token === '}' || token === ']') path.pop();
    else if (colon && path.length > 0) {
      path[path.length - 1] = key;
      yield path;
    }
  }
}

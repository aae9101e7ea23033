import { checkLimit, type Limits } from '../../errors/file-limits.js';

/** About what an empty object takes in memory, where its text takes 2. */
const CONTAINER_BYTES = 64;

/** Refuses JSON that nests too deeply or would fill memory, before it is parsed. */
export function checkJsonSize(text: string, limits: Limits): void {
  let [depth, deepest, containers] = [0, 0, 0];
  for (let at = 0, quoted = false; at < text.length; at++) {
    const character = text[at];
    if (character === '"') quoted = !quoted;
    else if (quoted) at += character === '\\' ? 1 : 0;
    else if (character === '}' || character === ']') depth--;
    else if (character === '{' || character === '[') {
      containers++;
      deepest = Math.max(deepest, ++depth);
    }
  }
  checkLimit(limits, 'nesting', deepest, 'The depth of its JSON');
  checkLimit(limits, 'bytes', containers * CONTAINER_BYTES, 'The size of its JSON in memory');
}

// These formats have no end mark, and many whole files have no last line end. So a cut shows only
// where it leaves a last line that no tool would write.
import { wordsOf, type Statement } from './statements.js';

const OBJ_KEYWORDS = ['usemtl', 'mtllib'];
const MTL_KEYWORDS = 'newmtl illum ka kd ks ke ns ni tr map_ka map_kd map_ks map_bump'.split(' ');

export function isCutObj(statement: Statement): boolean {
  if (!statement.unended) return false;
  const { keyword } = statement;
  const words = wordsOf(statement);
  if (words.length === 0) return OBJ_KEYWORDS.some((whole) => whole.startsWith(keyword));
  const lengths = words.map((corner) => corner.split('/').findLastIndex(Boolean));
  const last = lengths.pop() ?? 0;
  return keyword === 'f' && lengths.length > 1 && lengths.every((length) => length > last);
}

export function isCutMtl(statement: Statement): boolean {
  if (!statement.unended) return false;
  const { keyword } = statement;
  const { length } = wordsOf(statement);
  if (length > 0) return length === 2 && /^k[adse]$/.test(keyword);
  // Exporters do write a map with no picture.
  if (/^map_(k[adse]|bump)$/.test(keyword)) return false;
  return MTL_KEYWORDS.some((whole) => whole.startsWith(keyword));
}

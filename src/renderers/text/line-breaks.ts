// The commonest rules of Unicode's line breaking (UAX #14), and Japanese kinsoku.

export const TAB = 9;
export const LINE_FEED = 10;
export const RETURN = 13;
export const SPACE = 32;
const HYPHEN = 45;
const ZERO_WIDTH_SPACE = 0x200b;

const codesOf = (characters: string): Set<number> =>
  new Set(Array.from(characters, (character) => character.charCodeAt(0)));

const NEVER_STARTS = /* @__PURE__ */ codesOf(
  '!%),.:;?]}’”…、。々〉》」』】〕〜ぁぃぅぇぉっゃゅょゎゝゞァィゥェォッャュョヮヵヶ・ーヽヾ！％），．：；？］｝',
);
const NEVER_ENDS = /* @__PURE__ */ codesOf('([{‘“〈《「『【〔（［｛');

export function endsLine(code: number): boolean {
  return code === LINE_FEED || code === RETURN || code === 0x2028 || code === 0x2029;
}

/** A space at which a line may break, and which then takes no room. */
export function isGap(code: number): boolean {
  return (
    code === SPACE ||
    code === TAB ||
    code === 0x3000 ||
    (code >= 0x2000 && code <= 0x200a && code !== 0x2007)
  );
}

/** Controls, joiners, direction marks and variation selectors, which are no cause for a fallback. */
export function isInvisible(code: number): boolean {
  if (code < 0x200b) return code < SPACE || (code >= 0x7f && code < 0xa0) || code === 0xad;
  return (
    code <= 0x200f ||
    (code >= 0x202a && code <= 0x202e) ||
    (code >= 0x2060 && code <= 0x2069) ||
    (code >= 0xfe00 && code <= 0xfe0f) ||
    code === 0xfeff
  );
}

/** Whether a line may end before the character at an index, which is not a gap. */
export function mayBreakBefore(codes: Int32Array, index: number): boolean {
  const before = codes[index - 1];
  const after = codes[index];
  if (isGap(before) || before === ZERO_WIDTH_SPACE) return true;
  // Not a minus sign, nor a hyphen that starts a word.
  if (before === HYPHEN) return after > 64 && index > 1 && !isGap(codes[index - 2]);
  if (before === 0x2013 || before === 0x2014) return true;
  if (!standsAlone(before) && !standsAlone(after)) return false;
  return !NEVER_STARTS.has(after) && !NEVER_ENDS.has(before);
}

/** Chinese, Japanese and emoji, which need no spaces. Korean has them, and wraps by words. */
function standsAlone(code: number): boolean {
  return (
    (code >= 0x2e80 && code <= 0x9fff) ||
    (code >= 0xf900 && code <= 0xfaff) ||
    (code >= 0xff00 && code <= 0xff9f) ||
    (code >= 0x1f000 && code <= 0x3ffff)
  );
}

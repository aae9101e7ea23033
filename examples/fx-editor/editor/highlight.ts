/** A run of one line. Its `kind` is its class in the style sheet, or empty. */
export interface Piece {
  readonly kind: string;
  readonly text: string;
}

const KEYWORDS =
  'break|case|cbuffer|compile|const|continue|default|discard|do|else|false|for|if|in|inout|line|' +
  'out|pass|point|register|return|sampler_state|static|struct|switch|technique(?:1[01])?|' +
  'triangle|true|typedef|uniform|while';
const TYPES =
  '(?:bool|u?int|half|float|double)(?:[1-4](?:x[1-4])?)?|void|string|matrix|vector|' +
  '(?:[Tt]exture|sampler)(?:[123]D|CUBE|Cube)?|(?:Point|Line|Triangle)Stream|' +
  '(?:Sampler|Blend|Rasterizer|DepthStencil)State';

/** The first that matches wins. */
const KINDS = Object.entries({
  comment: String.raw`//.*|/\*[^]*?(?:\*/|$)`,
  string: String.raw`"[^"\n]*"?`,
  keyword: String.raw`#\w+|\b(?:${KEYWORDS})\b`,
  type: String.raw`\b(?:${TYPES})\b`,
  number: String.raw`(?:\b\d|\.\d)[\w.]*`,
  semantic: String.raw`\b(?:SV_\w+|[A-Z][A-Z\d_]+)\b`,
  call: String.raw`\b\w+(?=\()`,
  '': String.raw`\w+|[ \t]+|[^]`,
});
const TOKEN = new RegExp(KINDS.map(([, pattern]) => `(${pattern})`).join('|'), 'gu');

/** The pieces of each line. Together they are the whole text. */
export function highlight(source: string): Piece[][] {
  const lines: Piece[][] = [[]];
  for (const [token, ...groups] of source.matchAll(TOKEN)) {
    const [kind] = KINDS[groups.findIndex(Boolean)];
    for (const [index, text] of token.split('\n').entries()) {
      if (index > 0) lines.push([]);
      if (text) lines[lines.length - 1].push({ kind, text });
    }
  }
  return lines;
}

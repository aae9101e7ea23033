// Reads as much of a WOFF file as Roboto's Latin letters need: outlines, advances and pair kerning.
import { inflateSync } from 'node:zlib';

const several = (count, make) => Array.from({ length: count }, (_, at) => make(at));

export function readWoff(file) {
  const tables = {};
  for (const at of several(file.readUInt16BE(12), (index) => 44 + index * 20)) {
    const [start, stored, length] = [4, 8, 12].map((field) => file.readUInt32BE(at + field));
    const bytes = file.subarray(start, start + stored);
    tables[file.toString('latin1', at, at + 4)] = stored < length ? inflateSync(bytes) : bytes;
  }
  const { head, hhea, hmtx, cmap, GPOS } = tables;
  return {
    unitsPerEm: head.readUInt16BE(18),
    glyphOf: (code) => glyphOf(cmap, code),
    advance: (glyph) => hmtx.readUInt16BE(Math.min(glyph, hhea.readUInt16BE(34) - 1) * 4),
    contours: (glyph) => contours(tables, glyph),
    kerning: (first, second) => kerning(GPOS, first, second),
  };
}

/** The first subtable is of format 4: ranges of the Basic Multilingual Plane. */
function glyphOf(cmap, code) {
  const table = cmap.readUInt32BE(8);
  const stride = cmap.readUInt16BE(table + 6);
  let end = table + 14;
  while (cmap.readUInt16BE(end) < code) end += 2;
  const [first, delta, offset] = [1, 2, 3].map((list) =>
    cmap.readUInt16BE(end + 2 + list * stride),
  );
  const listed = end + 2 + 3 * stride + offset + (code - first) * 2;
  return ((offset === 0 ? code : cmap.readUInt16BE(listed)) + delta) & 0xffff;
}

/** Rings of `{ x, y, onCurve }`, with Y up. */
function contours(tables, glyph) {
  const { head, loca, glyf } = tables;
  const place = (index) =>
    head.readUInt16BE(50) ? loca.readUInt32BE(index * 4) : loca.readUInt16BE(index * 2) * 2;
  let at = place(glyph);
  if (at === place(glyph + 1)) return [];
  const byte = () => glyf[at++];
  const word = () => glyf.readInt16BE((at += 2) - 2);
  const [count] = several(5, word);

  if (count < 0) {
    const rings = [];
    for (let flags = 32; flags & 32;) {
      flags = word();
      if (flags & 0xc8) throw new Error(`Glyph ${glyph} has a scaled part.`);
      const part = contours(tables, word());
      const [right, up] = several(2, flags & 1 ? word : () => glyf.readInt8(at++));
      rings.push(...part.map((ring) => ring.map((p) => ({ ...p, x: p.x + right, y: p.y + up }))));
    }
    return rings;
  }

  const ends = several(count, word);
  const instructions = word();
  at += instructions;
  const flags = [];
  while (flags.length <= ends.at(-1)) {
    const flag = byte();
    flags.push(...several(flag & 8 ? byte() + 1 : 1, () => flag));
  }
  const [xs, ys] = [2, 4].map((short) => {
    let value = 0;
    return flags.map((flag) => {
      const sameOrPositive = flag & (short * 8);
      if (flag & short) return (value += sameOrPositive ? byte() : -byte());
      return (value += sameOrPositive ? 0 : word());
    });
  });
  const points = flags.map((flag, index) => ({ x: xs[index], y: ys[index], onCurve: flag & 1 }));
  return ends.map((end, index) => points.slice(index ? ends[index - 1] + 1 : 0, end + 1));
}

/** From the first pair adjustment that has the pair, and changes only the first glyph's advance. */
function kerning(gpos, first, second) {
  const word = (at) => gpos.readUInt16BE(at);
  const records = (at, size) => several(word(at), (index) => at + 2 + index * size);
  const rangeOf = (at, glyph) =>
    records(at + 2, 6).find((range) => word(range) <= glyph && glyph <= word(range + 2));
  const covered = (at, glyph) => {
    if (word(at) === 1) return records(at + 2, 2).findIndex((entry) => word(entry) === glyph);
    const range = rangeOf(at, glyph);
    return range ? word(range + 4) + glyph - word(range) : -1;
  };
  const classOf = (at, glyph) => {
    const entry =
      word(at) === 1 ? records(at + 4, 2)[glyph - word(at + 2)] : rangeOf(at, glyph) + 4;
    return entry ? word(entry) : 0;
  };

  const adjustments = records(word(8), 2)
    .map((entry) => word(8) + word(entry))
    .filter((lookup) => word(lookup) === 2)
    .flatMap((lookup) => records(lookup + 4, 2).map((entry) => lookup + word(entry)))
    .filter((table) => word(table + 4) === 4 && word(table + 6) === 0);
  for (const table of adjustments) {
    const index = covered(table + word(table + 2), first);
    if (index < 0) continue;
    if (word(table) === 2) {
      const row = classOf(table + word(table + 8), first);
      const column = classOf(table + word(table + 10), second);
      return gpos.readInt16BE(table + 16 + (row * word(table + 14) + column) * 2);
    }
    const pair = records(table + word(table + 10 + index * 2), 4).find((at) => word(at) === second);
    if (pair) return gpos.readInt16BE(pair + 2);
  }
  return 0;
}

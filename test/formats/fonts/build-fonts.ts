// One small font, written in each encoding.

export const sample = {
  info: { face: 'Tiny Type', size: -8, outline: 0 },
  common: { lineHeight: 10, base: 7, scaleW: 8, scaleH: 8, pages: 2, packed: 0, alphaChnl: 0 },
  pages: ['a page.png', 'b page.png'],
  chars: [
    {
      id: 65,
      x: 0,
      y: 1,
      width: 3,
      height: 4,
      xoffset: -1,
      yoffset: 3,
      xadvance: 5,
      page: 0,
      chnl: 15,
    },
    {
      id: 0x1f600,
      x: 4,
      y: 0,
      width: 4,
      height: 6,
      xoffset: 1,
      yoffset: -2,
      xadvance: 6,
      page: 1,
      chnl: 15,
    },
    {
      id: -1,
      x: 4,
      y: 4,
      width: 2,
      height: 2,
      xoffset: 0,
      yoffset: 5,
      xadvance: 3,
      page: 0,
      chnl: 15,
    },
  ],
  kernings: [{ first: 65, second: 0x1f600, amount: -2 }],
};

export const utf8 = (text: string) => new TextEncoder().encode(text);

function linesOf({ info, common, pages, chars, kernings, ...rest }) {
  return [
    ['info', info],
    ['common', common],
    ...Object.entries(rest),
    ...pages.map((file, id) => ['page', { id, file }]),
    ['chars', { count: chars.length }],
    ...chars.map((char) => ['char', char]),
    ...(kernings.length ? [['kernings', { count: kernings.length }]] : []),
    ...kernings.map((pair) => ['kerning', pair]),
  ];
}

const fieldsOf = (fields: object, write: (value) => string) =>
  Object.entries(fields)
    .map(([name, value]) => `${name}=${write(value)}`)
    .join(' ');

export const asText = (font = sample) =>
  linesOf(font)
    .map(([tag, fields]) => `${tag} ${fieldsOf(fields, JSON.stringify)}\n`)
    .join('');

export function asXml(font = sample) {
  const elements = linesOf(font).map(
    ([tag, fields]) => `<${tag} ${fieldsOf(fields, (value) => `"${value}"`)}/>`,
  );
  return `<?xml version="1.0"?>\n<font>\n${elements.join('\n')}\n</font>`;
}

/** Little-endian values, by a letter each: b, h and i for 1, 2 and 4 bytes, and f for a float. */
function pack(types: string, values: number[]): number[] {
  return [...types].flatMap((type, at) => {
    const Type = { b: Uint8Array, h: Uint16Array, i: Uint32Array, f: Float32Array }[type];
    return [...new Uint8Array(Type.of(values[at]).buffer)];
  });
}

export function asBinary({ info, common, pages, chars, kernings } = sample) {
  const blocks = [
    [
      ...pack('hbbhbibbb', [info.size, 0, 0, 100, 1, 0, 0, 0, info.outline]),
      ...utf8(`${info.face}\0`),
    ],
    pack('hhhhhbbbbb', [...Object.values(common), 0, 0, 0]),
    pages.flatMap((file) => [...utf8(`${file}\0`)]),
    chars.flatMap((char) => pack('ihhhhhhhbb', Object.values(char))),
    kernings.flatMap((pair) => pack('iih', Object.values(pair))),
  ];
  const body = blocks.flatMap((block, at) => [...pack('bi', [at + 1, block.length]), ...block]);
  return Uint8Array.from([...utf8('BMF'), 3, ...body]);
}

/** A `.spritefont` of one glyph, "A", that is all of its texture. */
export function spritefont({
  format = 28,
  width = 1,
  height = 1,
  stride = 4,
  rows = 1,
  texels = [1, 2, 3, 4],
  count = 1,
  fallback = 65,
  right = width,
}) {
  return Uint8Array.from([
    ...utf8('DXTKfont'),
    ...pack('iiiiiifff', [count, 65, 0, 0, right, height, 2, 3, -1]),
    ...pack('fiiiiii', [12.5, fallback, width, height, format, stride, rows]),
    ...texels,
  ]);
}

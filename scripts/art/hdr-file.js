/** A Radiance file, run-length encoded. `lightAt(u, v)` gives linear `[r, g, b]`. */
export function hdrFile(width, height, lightAt) {
  const header = `#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y ${height} +X ${width}\n`;
  const rows = Array.from({ length: height }, (_, y) => {
    const pixels = Array.from({ length: width }, (_, x) =>
      rgbe(lightAt((x + 0.5) / width, (y + 0.5) / height)),
    );
    const channels = [0, 1, 2, 3].flatMap((channel) => runs(pixels.map((pixel) => pixel[channel])));
    return Buffer.from([2, 2, width >> 8, width & 0xff, ...channels]);
  });
  return Buffer.concat([Buffer.from(header), ...rows]);
}

function rgbe(light) {
  const exponent = Math.floor(Math.log2(Math.max(...light, 1e-6))) + 1;
  return [...light.map((value) => Math.floor(value * 2 ** (8 - exponent))), exponent + 128];
}

function runs(values) {
  const bytes = [];
  const startsRun = (at) => values[at] === values[at + 1] && values[at] === values[at + 2];
  for (let at = 0; at < values.length;) {
    const repeats = startsRun(at);
    const goesOn = (next) => (repeats ? values[next] === values[at] : !startsRun(next));
    let end = at + 1;
    while (end < values.length && end - at < 127 && goesOn(end)) end++;
    bytes.push(...(repeats ? [128 + end - at, values[at]] : [end - at, ...values.slice(at, end)]));
    at = end;
  }
  return bytes;
}

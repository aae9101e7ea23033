/** Lays rows of paintings, all of one size, side by side. The first row is the longest. */
export function sheetOf(rows) {
  const cell = rows[0][0];
  const [width, height] = [cell.width * rows[0].length, cell.height * rows.length];
  const data = new Uint8Array(width * height * 4);
  rows.forEach((paintings, row) =>
    paintings.forEach((painting, column) => {
      const source = painting.pixels().data;
      for (let y = 0; y < cell.height; y++) {
        const texels = source.subarray(y * cell.width * 4, (y + 1) * cell.width * 4);
        data.set(texels, ((row * cell.height + y) * width + column * cell.width) * 4);
      }
    }),
  );
  return { pixels: () => ({ width, height, data }) };
}

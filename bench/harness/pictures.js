import { decode } from 'fast-png';

const defaultTolerance = 0.3;
// In 8-bit levels. A picture with less contrast than this shows nothing.
const leastContrast = 2;

/**
 * Throws unless every `{ engine, png }` shows what the first does. The measure is the RMS
 * difference over the first picture's RMS contrast: 0 if equal, 1 or more for a blank canvas.
 */
export function checkPictures(pictures, progress, tolerance = defaultTolerance) {
  const [reference, ...others] = pictures.map(({ engine, png }) => {
    const values = halve(decode(png));
    const contrast = rmsDifference(values, meanColour(values));
    if (contrast < leastContrast) throw new Error(`${engine} drew a blank picture.`);
    return { engine, values, contrast };
  });
  for (const { engine, values } of others) {
    const difference = rmsDifference(reference.values, values) / reference.contrast;
    const finding = `${engine}'s picture differs from ${reference.engine}'s by ${difference.toFixed(3)}`;
    if (difference > tolerance) {
      throw new Error(`${finding}; the limit is ${tolerance}. See them with --screenshots DIR.`);
    }
    progress(finding);
  }
}

/** RGB at half the size, which forgives a different rounding of edges. */
function halve({ width, height, channels, data }) {
  const values = new Float32Array((width / 2) * (height / 2) * 3);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const from = (y * width + x) * channels;
      const to = ((y >> 1) * (width / 2) + (x >> 1)) * 3;
      for (let c = 0; c < 3; c++) values[to + c] += data[from + c] / 4;
    }
  }
  return values;
}

function meanColour(values) {
  const sums = [0, 0, 0];
  values.forEach((value, i) => (sums[i % 3] += value));
  return sums.map((sum) => sum / (values.length / 3));
}

/** `b` repeats, so it may be a single colour. */
function rmsDifference(a, b) {
  return Math.sqrt(a.reduce((sum, value, i) => sum + (value - b[i % b.length]) ** 2, 0) / a.length);
}

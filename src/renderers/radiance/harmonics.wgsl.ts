/** The GPU works at order 6, and drops what a transfer has no use for. */
export const COEFFICIENTS = 36;

/** What `shEvaluate` gives, by the recurrence of the normalised Legendre functions. */
export const harmonicsWgsl = /* wgsl */ `
const PI = 3.14159265;

fn harmonicsAt(d: vec3f) -> array<f32, ${COEFFICIENTS}> {
  var values: array<f32, ${COEFFICIENTS}>;
  var around = vec2f(1, 0);
  var diagonal = sqrt(0.25 / PI);
  for (var m = 0; m < 6; m++) {
    var before = 0.0;
    var legendre = diagonal;
    for (var l = m; l < 6; l++) {
      values[l * l + l - m] = legendre * around.y;
      values[l * l + l + m] = legendre * around.x;
      let up = sqrt(f32(4 * (l + 1) * (l + 1) - 1) / f32((l + 1) * (l + 1) - m * m));
      let down = sqrt(f32(l * l - m * m) / f32(abs(4 * l * l - 1)));
      let next = up * (d.z * legendre - down * before);
      before = legendre;
      legendre = next;
    }
    around = vec2f(around.x * d.x - around.y * d.y, around.x * d.y + around.y * d.x);
    diagonal *= -sqrt(f32(2 * m + 3) / f32(select(2 * m + 2, 1, m == 0)));
  }
  return values;
}
`;

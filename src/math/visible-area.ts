/** The part of the plane that a 2D transform brings onto a screen. */
export class VisibleArea {
  left = -Infinity;
  top = -Infinity;
  right = Infinity;
  bottom = Infinity;
  /** The longest that one pixel is in the plane. */
  pixel = 1;

  /** With a transform that has perspective, or flattens the plane, the area has no bounds. */
  set(matrix: ArrayLike<number>, width: number, height: number): void {
    const w = matrix[15];
    const a = matrix[0] / w;
    const b = matrix[1] / w;
    const c = matrix[4] / w;
    const d = matrix[5] / w;
    const inverse = 1 / (a * d - b * c);
    const bounded = matrix[3] === 0 && matrix[7] === 0 && Number.isFinite(inverse);
    const x = width / 2 - matrix[12] / w;
    const y = height / 2 - matrix[13] / w;
    const centerX = (d * x - c * y) * inverse;
    const centerY = (a * y - b * x) * inverse;
    const reachX = ((Math.abs(d) * width + Math.abs(c) * height) * Math.abs(inverse)) / 2;
    const reachY = ((Math.abs(b) * width + Math.abs(a) * height) * Math.abs(inverse)) / 2;
    this.left = bounded ? centerX - reachX : -Infinity;
    this.right = bounded ? centerX + reachX : Infinity;
    this.top = bounded ? centerY - reachY : -Infinity;
    this.bottom = bounded ? centerY + reachY : Infinity;
    const pixel = Math.sqrt(Math.max(a * a + b * b, c * c + d * d)) * Math.abs(inverse);
    this.pixel = pixel > 0 && pixel < Infinity ? pixel : 1;
  }
}

// The link condition is from Dey et al., "Topology preserving edge contraction", 1999.
import { MAX_VALENCE, type Fan } from './fan.js';
import { after, before } from './surface.js';

/** The cosine of the most that one collapse may turn a face: 75°. */
const MAX_TURN = 0.25;

/** Says whether a fan's point may slide down one of its spokes. */
export class CollapseRules {
  readonly #fan: Fan;
  readonly #targetCorners = new Int32Array(MAX_VALENCE);
  readonly #old = new Float64Array(4);
  readonly #new = new Float64Array(4);

  constructor(fan: Fan) {
    this.#fan = fan;
  }

  allow(spoke: number): boolean {
    return this.#keepsSeams(spoke) && this.#keepsTopology(spoke) && this.#keepsFacing(spoke);
  }

  /** One wedge cannot become two, as it would at the end of a seam. */
  #keepsSeams(spoke: number): boolean {
    const fan = this.#fan;
    const { surface, corners } = fan;
    if (fan.spokeCount > fan.faceCount) return true;
    const left = corners[spoke];
    const right = corners[fan.faceBefore(spoke)];
    return (
      surface.wedgeAt(left) !== surface.wedgeAt(right) ||
      surface.wedgeAt(after(left)) === surface.wedgeAt(before(right))
    );
  }

  #keepsTopology(spoke: number): boolean {
    const fan = this.#fan;
    const { surface, ring, corners, faceCount } = fan;
    const { points } = surface;
    if (surface.valences[ring[spoke]] > MAX_VALENCE) return false;
    const left = fan.faceAfter(spoke);
    const right = fan.faceBefore(spoke);
    const leftTip = left < 0 ? -1 : ring[left + 1];
    const rightTip = right < 0 ? -1 : ring[right];
    if (leftTip === rightTip) return false;
    // A face with a border on both spokes may go only if its patch carries on across the third side.
    let leftEnds = left >= 0 && this.#isEar(left);
    let rightEnds = right >= 0 && this.#isEar(right);

    const count = surface.cornersAt(ring[spoke], this.#targetCorners);
    for (let at = 0; at < count; at++) {
      const corner = this.#targetCorners[at];
      const a = points[after(corner)];
      const b = points[before(corner)];
      if (a === fan.point || b === fan.point) continue;
      const aIsTip = a === leftTip || a === rightTip;
      const bIsTip = b === leftTip || b === rightTip;
      if ((!aIsTip && fan.inRing(a)) || (!bIsTip && fan.inRing(b))) return false;
      // A tetrahedron would fold flat.
      if (aIsTip && bIsTip && faceCount === 3) return false;
      if (leftEnds && b === leftTip) leftEnds = !surface.continues(corner, after(corners[left]));
      if (rightEnds && a === rightTip) {
        rightEnds = !surface.continues(corner, before(corners[right]));
      }
    }
    return !leftEnds && !rightEnds;
  }

  #isEar(face: number): boolean {
    const { borders, borderCount, spokeCount } = this.#fan;
    if (!borderCount) return false;
    const end = (face + 1) % spokeCount;
    return borders[0] === Math.min(face, end) && borders[1] === Math.max(face, end);
  }

  /** Each face is also compared with how it began, since small turns add up. */
  #keepsFacing(spoke: number): boolean {
    const { surface, ring, corners, faceCount, point } = this.#fan;
    const { planes } = surface;
    const target = ring[spoke];
    const was = this.#old;
    const now = this.#new;
    for (let at = 0; at < faceCount; at++) {
      if (ring[at] === target || ring[at + 1] === target) continue;
      surface.normalOf(point, ring[at], ring[at + 1], was);
      surface.normalOf(target, ring[at], ring[at + 1], now);
      if (!now[3]) {
        if (was[3]) return false;
        continue;
      }
      if (!was[3]) this.#meanNormal(was);
      const turn = was[0] * now[0] + was[1] * now[1] + was[2] * now[2];
      if (turn <= MAX_TURN * was[3] * now[3]) return false;
      const plane = ((corners[at] / 3) | 0) * 4;
      const whole =
        planes[plane] * now[0] + planes[plane + 1] * now[1] + planes[plane + 2] * now[2];
      if (planes[plane + 3] && whole <= 0.01 * now[3]) return false;
    }
    return true;
  }

  /** For a face with no area, which has no normal of its own. */
  #meanNormal(normal: Float64Array): void {
    const { surface, ring, faceCount, point } = this.#fan;
    let [x, y, z] = [0, 0, 0];
    for (let at = 0; at < faceCount; at++) {
      surface.normalOf(point, ring[at], ring[at + 1], normal);
      x += normal[0];
      y += normal[1];
      z += normal[2];
    }
    normal.set([x, y, z, Math.hypot(x, y, z)]);
  }
}

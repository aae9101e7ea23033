// The link condition is from Dey et al., "Topology preserving edge contraction", 1999.
import { MAX_VALENCE, type Fan } from './fan.js';
import { after, before, THINNEST } from './surface.js';

/** The cosine of the most that one collapse may turn a face: 75°. */
const MAX_TURN = 0.25;

/** The cosine of the most that a face may turn in all: just short of a right angle. */
const MAX_DRIFT = 0.01;

/** Says whether a fan's point may slide down one of its spokes. */
export class CollapseRules {
  readonly #fan: Fan;
  readonly #targetCorners = new Int32Array(MAX_VALENCE);
  readonly #normal = new Float64Array(4);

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
    const { planes, positions: p } = surface;
    const target = ring[spoke];
    for (let at = 0; at < faceCount; at++) {
      const a = ring[at];
      const b = ring[at + 1];
      if (a === target || b === target) continue;
      // The far side of the face, and the way from its start to the point and to the target.
      const ex = p[b * 3] - p[a * 3];
      const ey = p[b * 3 + 1] - p[a * 3 + 1];
      const ez = p[b * 3 + 2] - p[a * 3 + 2];
      const px = p[point * 3] - p[a * 3];
      const py = p[point * 3 + 1] - p[a * 3 + 1];
      const pz = p[point * 3 + 2] - p[a * 3 + 2];
      const tx = p[target * 3] - p[a * 3];
      const ty = p[target * 3 + 1] - p[a * 3 + 1];
      const tz = p[target * 3 + 2] - p[a * 3 + 2];
      const wasX = ey * pz - ez * py;
      const wasY = ez * px - ex * pz;
      const wasZ = ex * py - ey * px;
      const x = ey * tz - ez * ty;
      const y = ez * tx - ex * tz;
      const z = ex * ty - ey * tx;
      const was = wasX * wasX + wasY * wasY + wasZ * wasZ;
      const now = x * x + y * y + z * z;
      const side = ex * ex + ey * ey + ez * ez;
      const wasSize = side + px * px + py * py + pz * pz;
      const size = side + tx * tx + ty * ty + tz * tz;
      const hadArea = was > wasSize * wasSize * THINNEST;
      if (now <= size * size * THINNEST) {
        if (hadArea) return false;
        continue;
      }
      if (hadArea) {
        const turn = wasX * x + wasY * y + wasZ * z;
        if (turn * Math.abs(turn) <= MAX_TURN * MAX_TURN * was * now) return false;
      } else if (!this.#facesWithFan(target, a, b)) return false;
      const plane = ((corners[at] / 3) | 0) * 4;
      const drift = planes[plane] * x + planes[plane + 1] * y + planes[plane + 2] * z;
      if (planes[plane + 3] && drift * Math.abs(drift) <= MAX_DRIFT * MAX_DRIFT * now) return false;
    }
    return true;
  }

  /** For a face that had no area, and so no normal of its own to keep. */
  #facesWithFan(a: number, b: number, c: number): boolean {
    const { surface, ring, faceCount, point } = this.#fan;
    const normal = this.#normal;
    let [x, y, z] = [0, 0, 0];
    for (let at = 0; at < faceCount; at++) {
      surface.normalOf(point, ring[at], ring[at + 1], normal);
      x += normal[0];
      y += normal[1];
      z += normal[2];
    }
    surface.normalOf(a, b, c, normal);
    const turn = normal[0] * x + normal[1] * y + normal[2] * z;
    return turn > MAX_TURN * normal[3] * Math.hypot(x, y, z);
  }
}

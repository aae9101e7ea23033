import { mat4, quat, vec3 } from 'wgpu-matrix';
import { rgba } from '../paints.js';
import { jointIndex, placeOf } from './skeleton.js';

/** Metres either side of a joint over which the skin passes from one bone to the next. */
const BEND = 0.06;

/** A point's weights on a chain of up to four joints. They are bytes that add up to 255. */
function weigh(point, chain) {
  const weights = [255, 0, 0, 0];
  for (let link = 1; link < chain.length; link++) {
    const [from, to] = [placeOf(chain[link - 1]), placeOf(chain[link])];
    const past = vec3.dot(vec3.sub(point, to), vec3.normalize(vec3.sub(to, from)));
    const share = Math.min(Math.max(0.5 + past / (2 * BEND), 0), 1);
    weights[link] = Math.round(weights[link - 1] * share);
    weights[link - 1] -= weights[link];
  }
  return weights;
}

/** Shapes as `lathe` makes them, merged into one mesh with colours, weights and morph targets. */
export class SkinnedMesh {
  positions = [];
  normals = [];
  colors = [];
  joints = [];
  weights = [];
  indices = [];

  constructor(targetNames = []) {
    this.targets = targetNames.map((name) => ({ name, moves: [] }));
  }

  /**
   * `color` may be a function of a point of the shape, and each of `morphs` moves such a point.
   * `turn` is radians about Z, then X, then Y.
   */
  add(shape, chain, color, { at, turn = [0, 0, 0], scale = [1, 1, 1], morphs = {} }) {
    const pose = mat4.scale(mat4.fromQuat(quat.fromEuler(...turn, 'yxz')), scale);
    mat4.setTranslation(pose, at, pose);
    const normalPose = mat4.transpose(mat4.inverse(pose));
    const first = this.positions.length / 3;
    this.indices.push(...shape.indices.map((index) => first + index));

    for (let start = 0; start < shape.positions.length; start += 3) {
      const local = shape.positions.slice(start, start + 3);
      const point = vec3.transformMat4(local, pose);
      const normal = vec3.transformMat4Upper3x3(shape.normals.slice(start, start + 3), normalPose);
      const weights = weigh(point, chain);
      const paint = rgba(typeof color === 'function' ? color(local) : color);
      this.positions.push(...point);
      this.normals.push(...vec3.normalize(normal));
      this.colors.push(...paint.map((value) => Math.round(255 * value ** 2.2)));
      this.weights.push(...weights);
      this.joints.push(...weights.map((weight, link) => (weight ? jointIndex(chain[link]) : 0)));
      for (const { name, moves } of this.targets) {
        moves.push(...vec3.sub(vec3.transformMat4(morphs[name]?.(local) ?? local, pose), point));
      }
    }
    return this;
  }
}

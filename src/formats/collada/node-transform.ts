import { dot } from '../../math/vector.js';
import type { Matrix } from '../model/matrices.js';
import type { ModelTransform } from '../model/model.js';
import type { XmlElement } from '../xml/xml-element.js';
import { axesOf, IDENTITY, rebase, transpose } from './affine.js';
import type { ColladaFile } from './collada-file.js';
import { checkFinite } from './read-numbers.js';
import type { Space } from './read-space.js';
import { decomposeAfter, triple, UNMOVED } from './steady-transforms.js';
import { multiplySteps, NEARLY_NOTHING, readSteps, type Step } from './transform-steps.js';

const AIMED = ['instance_camera', 'instance_light'];

/** A `<node>`'s transform in Mortise's conventions, at rest or with other values in its steps. */
export class NodeTransform {
  readonly steps: readonly Step[];
  /**
   * How the node's own axes are renamed. They are as the world's are, unless it holds only
   * cameras and lights, which must go on looking down its −Z.
   */
  readonly frame: Matrix;
  readonly rest: ModelTransform;
  readonly #space: Space;

  constructor(file: ColladaFile, node: XmlElement, space: Space) {
    const held = node.children.filter(
      ({ name }) => name === 'node' || name.startsWith('instance_'),
    );
    const isAimed = held.length > 0 && held.every(({ name }) => AIMED.includes(name));
    this.#space = space;
    this.frame = isAimed ? IDENTITY : space.rotation;
    this.steps = readSteps(file, node);
    this.rest = this.pose(this.steps, UNMOVED);
    checkFinite(file, node, [...this.rest.translation, ...this.rest.rotation, ...this.rest.scale]);
  }

  matrix(steps = this.steps): Matrix {
    return rebase(multiplySteps(steps), this.frame, this.#space.rotation, this.#space.metres);
  }

  pose(steps: readonly Step[], before: ModelTransform): ModelTransform {
    const scales = steps.filter(({ element }) => element.name === 'scale');
    const written = triple((axis) =>
      scales.reduce((sign, { values }) => (values[axis] < 0 ? -sign : sign), 1),
    );
    const renamed = axesOf(transpose(this.frame));
    const signs = triple((axis) => dot(renamed[axis].map(Math.abs), written));
    const pose = decomposeAfter(this.matrix(steps), before, scales.length ? signs : undefined);
    const isNothing = (axis: number) => Math.abs(pose.scale[axis]) < NEARLY_NOTHING * 1e10;
    return { ...pose, scale: triple((axis) => (isNothing(axis) ? 0 : pose.scale[axis])) };
  }
}

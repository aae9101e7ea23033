import {
  addScaled,
  cross,
  directionOf,
  dot,
  scale,
  subtract,
  vectorAt,
} from '../../math/vector.js';
import { composeMatrix, multiplyMatrices, type Matrix } from '../model/matrices.js';
import type { XmlElement } from '../xml/xml-element.js';
import { affine, AXES, IDENTITY, scaleAxes, transpose } from './affine.js';
import type { ColladaFile } from './collada-file.js';
import { readExactly } from './read-numbers.js';

type Values = readonly number[];

/** One of the elements whose product is a node's transform. */
export interface Step {
  readonly element: XmlElement;
  readonly values: Values;
}

export const RADIANS_PER_DEGREE = Math.PI / 180;

/** Stands in for a scale of 0, which would wipe out the rotation. */
export const NEARLY_NOTHING = 1e-40;

const [X, Y, Z] = AXES;

const KINDS: Readonly<Record<string, readonly [size: number, (values: Values) => Matrix]>> = {
  matrix: [16, transpose],
  translate: [3, (offset) => affine(X, Y, Z, offset)],
  scale: [
    3,
    (factors) =>
      scaleAxes(
        IDENTITY,
        factors.map((factor) => factor || NEARLY_NOTHING),
      ),
  ],
  rotate: [4, rotate],
  lookat: [9, lookAt],
  skew: [7, skew],
};

export function readSteps(file: ColladaFile, node: XmlElement): Step[] {
  return node.children
    .filter(({ name }) => Object.hasOwn(KINDS, name))
    .map((element) => ({ element, values: readExactly(file, element, KINDS[element.name][0]) }));
}

export function multiplySteps(steps: readonly Step[]): Matrix {
  const matrices = steps.map(({ element, values }) => KINDS[element.name][1](values));
  return matrices.length ? matrices.reduce(multiplyMatrices) : IDENTITY;
}

function rotate(values: Values): Matrix {
  const axis = directionOf(vectorAt(values, 0));
  if (!axis) return IDENTITY;
  const half = (values[3] * RADIANS_PER_DEGREE) / 2;
  const rotation = [...scale(axis, Math.sin(half)), Math.cos(half)] as const;
  return composeMatrix({ translation: [0, 0, 0], rotation, scale: [1, 1, 1] });
}

function lookAt(values: Values): Matrix {
  const [eye, interest, up] = [0, 1, 2].map((index) => vectorAt(values, index));
  const back = directionOf(subtract(eye, interest)) ?? Z;
  const right = directionOf(cross(up, back)) ?? directionOf(cross(back, Z)) ?? X;
  return affine(right, cross(back, right), back, eye);
}

/** As in RenderMan: points slide along the second axis, so that the first turns by the angle. */
function skew([degrees, ...axes]: Values): Matrix {
  const [turned, along] = [0, 1].map((index) => directionOf(vectorAt(axes, index)));
  const across =
    turned && along && directionOf(addScaled(turned, along, -dot(turned, along)), 1e-9);
  if (!across) return IDENTITY;
  const before = Math.atan2(dot(turned, along), dot(turned, across));
  const slide = Math.tan(before + degrees * RADIANS_PER_DEGREE) - Math.tan(before);
  const [x, y, z] = AXES.map((axis) => addScaled(axis, along, slide * dot(axis, across)));
  return affine(x, y, z);
}

import type { Dimension } from '../types/types.js';

/** How HLSL addresses a kind of texture, and how WGSL does. */
export interface Shape {
  /** How many numbers give a place within a layer. */
  readonly axes: number;
  readonly layered: boolean;
  readonly isCube: boolean;
}

export function shapeOf(dimension: Dimension): Shape {
  const isCube = dimension.startsWith('cube');
  return {
    axes: isCube ? 3 : parseInt(dimension) || 1,
    layered: dimension.endsWith('array'),
    isCube,
  };
}

/** The length of HLSL's coordinate, which ends with the layer. */
export function coordinateLength({ axes, layered }: Shape): number {
  return axes + Number(layered);
}

/** The part of HLSL's coordinate that lies within a layer, as WGSL wants it. */
export function withinLayer({ axes, layered }: Shape, code: string, row: string): string {
  const part = layered ? `${code}.${'xyz'.slice(0, axes)}` : code;
  return axes === 1 ? `vec2(${part}, ${row})` : part;
}

/** WGSL's arguments for HLSL's coordinate. */
export function coordinateArguments(shape: Shape, code: string, whole = false): string {
  const place = withinLayer(shape, code, whole ? '0' : '0.5');
  const layer = `${code}.${'xyzw'[shape.axes]}`;
  return shape.layered ? `${place}, ${whole ? layer : `i32(round(${layer}))`}` : place;
}

/** An offset or a gradient, which has no layer. */
export function direction(shape: Shape, code: string): string {
  return withinLayer({ ...shape, layered: false }, code, '0');
}

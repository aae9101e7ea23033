import { componentsOf, fromComponents, toScalarKind } from '../language/parts.js';
import { scalarType, withScalar, type Scalar } from '../types/types.js';
import { numerics, type Intrinsic, type Intrinsics } from './intrinsic.js';

// WGSL's own leave rounding, and infinities, to the driver. Direct3D rounds towards zero.
const TO_HALF = /* wgsl */ `fn hlslToHalf(x: f32) -> u32 {
  let sign = (bitcast<u32>(x) >> 16) & 0x8000;
  let size = bitcast<u32>(x) & 0x7fffffff;
  if size >= 0x7f800000 { return sign | select(0x7c00u, 0x7fffu, size > 0x7f800000); }
  if size < 0x38800000 { return sign | u32(abs(x) * 0x1p24); }
  return sign | min((size - 0x38000000) >> 13, 0x7bff);
}`;

const FROM_HALF = /* wgsl */ `fn hlslFromHalf(bits: u32) -> f32 {
  let size = bits & 0x7fff;
  let normal = (size << 13) + select(0x38000000u, 0x70000000u, size >= 0x7c00);
  return bitcast<f32>(((bits & 0x8000) << 16) | select(normal, bitcast<u32>(f32(size) * 0x1p-24), size < 0x400));
}`;

function conversion(name: string, wgsl: string, from: Scalar, to: Scalar): Intrinsic {
  return (call) => {
    const { unit, body } = call.context;
    const value = toScalarKind(body, numerics(call, 1)[0], from);
    unit.code.define(name, wgsl);
    const results = componentsOf(body, value).map(({ code }) => ({
      type: scalarType(to),
      code: `${name}(${code})`,
    }));
    return fromComponents(body, withScalar(value.type, to), results);
  };
}

/** To and from the bits of a 16-bit float. */
export const HALVES: Intrinsics = {
  f32tof16: conversion('hlslToHalf', TO_HALF, 'float', 'uint'),
  f16tof32: conversion('hlslFromHalf', FROM_HALF, 'uint', 'float'),
};

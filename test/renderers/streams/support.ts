import { ShaderMaterial } from 'mortise';
import { wgslEffect } from 'mortise/wgsl';

/** A material whose one technique has these passes. */
export function materialOf(wgsl, passes, values = {}) {
  const effect = wgslEffect({ name: 'test', wgsl, techniques: { only: passes } });
  return new ShaderMaterial(effect, values);
}

/** A material that only records, with the function `stage`. */
export function stageOf(wgsl, stream = {}, values = {}) {
  return materialOf(wgsl, { stream: { entry: 'stage', maxVertices: 1, ...stream } }, values);
}

export const ITEM = 'struct Item { id: u32 }';

/** Emits each index, plus `first`. */
export const counter = () =>
  stageOf(`${ITEM} var<uniform> first: u32; fn stage(index: u32) { emit(Item(first + index)); }`, {
    emits: 'Item',
  });

/** Passes on the items that `divisor` does not divide. */
export const sieve = (divisor) =>
  stageOf(
    `${ITEM} var<uniform> divisor: u32; fn stage(item: Item) { if item.id % divisor != 0 { emit(item); } }`,
    {},
    { divisor },
  );

export const range = (length, first = 0) => Array.from({ length }, (_, at) => first + at);

export async function idsOf(buffer) {
  return [...(await buffer.read()).values.id];
}

import { constantValue } from '../code/constants.js';
import type { AddressMode } from '../passes/state-choices.js';
import { FLOAT, FLOAT4 } from '../types/types.js';
import { readSource } from './read-function.js';
import type { Resource } from './resource.js';
import { coordinateLength, withinLayer, type Shape } from './shapes.js';

/** The code in here reads the coordinate from the variable `uv`. */
interface Addressed {
  readonly sampler: Resource;
  readonly shape: Shape;
}

/** For each axis, how far along it the four texels of a gather lie. */
const CORNERS = ['vec4f(0, 1, 1, 0)', 'vec4f(1, 1, 0, 0)'];

const clamped = (u: string, size: string): string =>
  `clamp(${u}, 0.5 / ${size}, 1 - 0.5 / ${size})`;

const FOLDS: Partial<Record<AddressMode, (u: string, size: string) => string>> = {
  'clamp-to-edge': clamped,
  repeat: (u) => `fract(${u})`,
  'mirror-repeat': (u, size) => clamped(`1 - abs(fract(${u} / 2) * 2 - 1)`, size),
  'mirror-once': (u, size) => clamped(`abs(${u})`, size),
};

/** The axes that are declared with one of these modes. */
export function axesWith({ sampler, shape }: Addressed, ...wanted: AddressMode[]): number[] {
  const modes = sampler.state?.modes.slice(0, shape.isCube ? 0 : shape.axes) ?? [];
  return modes.flatMap((mode, axis) => (mode && wanted.includes(mode) ? axis : []));
}

export function isPoint({ sampler }: Addressed): boolean {
  return sampler.state?.descriptor.magFilter === 'nearest';
}

/** Statements that mirror `uv` once, which with a clamping sampler is Direct3D's mode. */
export function mirrorOnce(addressed: Addressed): string {
  const parts = axesWith(addressed, 'mirror-once').map((axis) =>
    coordinateLength(addressed.shape) > 1 ? `uv[${axis}]` : 'uv',
  );
  return parts.map((part) => `${part} = abs(${part}); `).join('');
}

/** Fades a filtered texel to the border's colour, which WebGPU lacks. */
export function withBorder(addressed: Addressed, texel: string, size: string): string {
  const weights = axesWith(addressed, 'border').map((axis) => {
    const u = `${withinLayer(addressed.shape, 'uv', '0.5')}[${axis}]`;
    const inside = `min(${u}, 1 - ${u}) * f32(${size}[${axis}])`;
    return isPoint(addressed) ? `step(0, ${inside})` : `saturate(${inside} + 0.5)`;
  });
  if (weights.length === 0) return texel;
  const color = constantValue(FLOAT4, addressed.sampler.state?.borderColor ?? []);
  return `mix(${color.code}, ${texel}, ${weights.join(' * ')})`;
}

/** The same for one channel of four texels, each of which is inside or outside. */
export function gatherWithBorder(
  addressed: Addressed,
  texels: string,
  size: string,
  channel: number,
): string {
  const weights = axesWith(addressed, 'border').map((axis) => {
    const u = `${withinLayer(addressed.shape, 'uv', '0.5')}[${axis}]`;
    const length = `f32(${size}[${axis}])`;
    const places = `floor(${u} * ${length} - 0.5) + ${CORNERS[axis]}`;
    return `step(vec4f(), ${places}) * step(${places}, vec4f(${length} - 1))`;
  });
  if (weights.length === 0) return texels;
  const color = constantValue(FLOAT, [addressed.sampler.state?.borderColor[channel] ?? 0]);
  return `mix(vec4f(${color.code}), ${texels}, ${weights.join(' * ')})`;
}

/** The sprite's or screen's texel. Their own sampler reads it, so the shader does the addressing. */
export function sourceTexel({ sampler, shape }: Addressed, place: string): string {
  const folds = sampler.state?.modes.slice(0, shape.axes).map((mode) => mode && FOLDS[mode]) ?? [];
  const parts = [0, 1].map(
    (axis) => folds.at(axis)?.(`${place}[${axis}]`, `sourceSize()[${axis}]`) ?? `${place}[${axis}]`,
  );
  return readSource(folds.some(Boolean) ? `vec2f(${parts.join(', ')})` : place);
}

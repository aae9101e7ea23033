import { constantValue, zeroValue } from '../code/constants.js';
import type { NumericValue } from '../code/value.js';
import { fail } from '../diagnostics.js';
import { reshape } from '../language/convert.js';
import { OPERATORS } from '../passes/state-choices.js';
import { BOOL, FLOAT, FLOAT4, UINT, vectorType } from '../types/types.js';
import { unsupported } from '../unsupported.js';
import type { EntryPoint } from './entry-point.js';
import { invoke, type Shader } from './invoke.js';
import { fitted, type Output, type Slot } from './slots.js';
import { INPUT } from './varyings.js';

/** What a pixel shader's colours are: written as they are, or converted to suit the target. */
export type ColorOutput = 'raw' | 'srgb' | 'linear';

/** Direct3D 9's, which WebGPU lacks. */
export interface AlphaTest {
  readonly compare: GPUCompareFunction;
  /** From 0 to 255. */
  readonly reference: number;
}

export interface PixelStage {
  readonly shader: Shader;
  readonly output: ColorOutput;
  readonly alphaTest?: AlphaTest;
}

const CONVERSIONS = { raw: '', srgb: 'outputSrgb', linear: 'outputLinear' };

/** Writes a fragment entry point's statements, and returns its result type. */
export function writePixelShader(
  entry: EntryPoint,
  stage: PixelStage,
  varying: (slot: Slot) => NumericValue | undefined,
): string {
  const { unit, body } = entry.context;
  const source = (slot: Slot): NumericValue => {
    const value = varying(slot) ?? systemValue(entry, slot);
    if (!value && slot.used) {
      unit.warn(slot.place, `nothing gives the pixel shader ${slot.key}, so it is 0`);
    }
    return value ?? zeroValue(slot.type);
  };
  const outputs = invoke(entry.context, stage.shader, { source });
  const members = outputs.flatMap((output) => resultMember(entry, stage, output) ?? []);
  if (members.length === 0) return '';
  const name = unit.code.nameFor('Pixel');
  unit.code.define(
    name,
    `struct ${name} { ${members.map(([declaration]) => declaration).join(', ')} }`,
  );
  body.emit(`return ${name}(${members.map(([, code]) => code).join(', ')});`);
  return name;
}

function systemValue(entry: EntryPoint, { key, place, used }: Slot): NumericValue | undefined {
  const isFront = (): string => entry.parameter('isFront', '@builtin(front_facing)', 'bool');
  switch (key) {
    case 'SV_POSITION0':
    case 'POSITION0':
      // WebGPU gives the reciprocal of w.
      return { type: FLOAT4, code: `vec4f(${INPUT}.position.xyz, 1 / ${INPUT}.position.w)` };
    case 'VPOS0':
      return { type: vectorType('float', 2), code: `floor(${INPUT}.position.xy)` };
    case 'VFACE0':
      return { type: FLOAT, code: `select(-1f, 1f, ${isFront()})` };
    case 'SV_ISFRONTFACE0':
      return { type: BOOL, code: isFront() };
    case 'SV_SAMPLEINDEX0':
      return { type: UINT, code: entry.parameter('sampleIndex', '@builtin(sample_index)', 'u32') };
    case 'SV_PRIMITIVEID0':
      return used
        ? unsupported(place, "WebGPU does not give a pixel shader its primitive's index")
        : undefined;
    default:
      return undefined;
  }
}

function resultMember(
  { context }: EntryPoint,
  stage: PixelStage,
  { slot, value }: Output,
): [[declaration: string, code: string]] | undefined {
  const { unit, body } = context;
  const { semantic, index, key, place } = slot;
  if (/^(SV_)?DEPTH/.test(semantic)) {
    return [['@builtin(frag_depth) depth: f32', reshape(body, value, FLOAT).code]];
  }
  if (semantic === 'SV_COVERAGE') {
    return [['@builtin(sample_mask) coverage: u32', reshape(body, value, UINT).code]];
  }
  if (semantic !== 'COLOR' && semantic !== 'SV_TARGET') {
    fail(place, `a pixel shader cannot give ${key}`);
  }
  if (index > 0) {
    unit.warn(place, `a pass draws to one target, so ${key} is dropped`);
    return undefined;
  }

  const color = body.snapshot(fitted(body, value, FLOAT4)).code;
  const { alphaTest, output } = stage;
  if (alphaTest && alphaTest.compare !== 'always') {
    const operator = OPERATORS[alphaTest.compare];
    const reference = constantValue(FLOAT, [alphaTest.reference]).code;
    const passes = operator
      ? `round(saturate(${color}.a) * 255) ${operator} ${reference}`
      : 'false';
    body.emit(`if !(${passes}) { discard; }`);
  }
  return [['@location(0) color: vec4f', `${CONVERSIONS[output]}(${color})`]];
}

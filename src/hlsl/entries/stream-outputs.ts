import type { Body } from '../code/body.js';
import type { NumericValue } from '../code/value.js';
import type { StreamAttribute } from '../compiled-effect.js';
import { fail } from '../diagnostics.js';
import { COMPONENTS, fromParts, partOf } from '../language/parts.js';
import type { ExpressionOf } from '../syntax/tree.js';
import { vectorType } from '../types/types.js';
import { storedScalar } from '../types/wgsl-type.js';
import { fitted, splitSemantic, type Output, type Slot } from './slots.js';
import { attributeName } from './vertex-inputs.js';

const ENTRY = /^(?:\d\s*:\s*)?(\$?\w+)(?:\.([xyzw]{1,4}|[rgba]{1,4}))?$/i;

export interface StreamOutput extends StreamAttribute {
  readonly slot: Slot;
  readonly value: NumericValue;
  readonly recorded: boolean;
}

/**
 * Names a stage's outputs.
 * @param declaration `ConstructGSWithSO`'s. Buffers take attributes by name, so its gaps and buffer numbers mean nothing.
 */
export function streamOutputs(
  outputs: readonly Output[],
  declaration: ExpressionOf<'string'> | undefined,
): StreamOutput[] {
  const masks = declaration ? readDeclaration(declaration, outputs) : new Map<string, string>();
  const hasOwnPosition = outputs.some(({ slot }) => slot.key === 'POSITION0');
  return outputs.map(({ slot, value: whole }) => {
    const mask = masks.get(slot.key);
    const parts = Array.from(mask ?? '', (letter) =>
      partOf(whole, Math.max(COMPONENTS.indexOf(letter), 'rgba'.indexOf(letter))),
    );
    const value = mask ? fromParts(vectorType(whole.type.scalar, parts.length), parts) : whole;
    const name =
      slot.key === 'SV_POSITION0' && hasOwnPosition ? 'clipPosition' : attributeName(slot);
    return {
      name,
      slot,
      value,
      type: storedScalar(slot.type.scalar),
      size: value.type.columns,
      recorded: masks.has(slot.key),
    };
  });
}

/** Appends one vertex. */
export function writeAppend(body: Body, outputs: readonly StreamOutput[]): void {
  outputs.forEach(({ value }, at) => {
    const { scalar } = value.type;
    body.emit(
      `streamOutput${at} = ${fitted(body, value, vectorType(scalar === 'bool' ? 'int' : scalar, 4)).code};`,
    );
  });
  body.emit('streamAppend();');
}

/** The mask of each recorded output, by key. It is empty for all of one. */
function readDeclaration(
  { value, place }: ExpressionOf<'string'>,
  outputs: readonly Output[],
): Map<string, string> {
  const masks = new Map<string, string>();
  for (const text of value
    .split(';')
    .map((one) => one.trim())
    .filter(Boolean)) {
    const match = ENTRY.exec(text) ?? fail(place, `"${text}" is not of the form SEMANTIC.xyzw`);
    if (match[1].toUpperCase() === '$SKIP') continue;
    const { key } = splitSemantic(match[1]);
    const output =
      outputs.find(({ slot }) => slot.key === key) ??
      fail(place, `the shader gives no ${match[1]} to record`);
    const mask = (masks.get(key) ?? '') + (match.at(2)?.toLowerCase() ?? '');
    const allowed = new RegExp(
      `^[${[COMPONENTS, 'rgba'].map((set) => set.slice(0, output.slot.type.columns)).join('')}]{0,4}$`,
    );
    if (!allowed.test(mask)) fail(place, `${match[1]} has too few components for "${text}"`);
    masks.set(key, mask);
  }
  return masks;
}

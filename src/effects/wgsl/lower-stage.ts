import { invalidArgument, unknownName } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { Primitives, StreamAttribute, StreamStage } from '../../hlsl/compiled-effect.js';
import type { Declaration } from '../linking/declarations.js';
import { MOST_VERTICES, narrowed, PRIMITIVES, widened } from '../streams/primitives.js';
import { attributeOf, itemsOf, membersOf, signatureOf } from '../streams/signature.js';
import type { Fail } from './reflect-layout.js';

/** A function that takes a primitive, and calls `emit(vertex)` and `restartStrip()`. */
export interface StageOptions {
  /** It takes a struct or an array of 2 or 3, the primitive's index as a `u32`, or both. */
  readonly entry: string;
  /** The most that one call emits. Later ones are dropped. */
  readonly maxVertices: number;
  /** The struct that `emit` takes. The one that `entry` takes, if left out. */
  readonly emits?: string;
  /** The kind that `entry` takes, if left out, or else points. */
  readonly output?: Primitives;
}

interface Written {
  readonly name: string;
  readonly declarations: readonly Declaration[];
  readonly fail: Fail;
}

const OPTIONS = ['entry', 'maxVertices', 'emits', 'output'];
const ENTRY = 'streamStage';

/** Describes a user's stage, and gives the code that joins it to the stream library. */
export function lowerStage(
  options: StageOptions,
  effect: Written,
): { stage: StreamStage; adapter: string } {
  const { declarations } = effect;
  const { entry, maxVertices } = checkOptions(options, effect.name);
  const { struct, corners, isArray, indexed } = parametersOf(entry, effect);
  const emits =
    options.emits ?? struct ?? effect.fail(entry, 'say which struct it emits, with "emits"');
  for (const { name } of declarations) {
    if (/^(emit|restartStrip)$/.test(name)) effect.fail(name, `a stage needs the name "${name}"`);
  }
  const inputs = struct ? attributesOf(struct, effect) : [];
  const outputs = attributesOf(emits, effect);

  const vertices = Array.from({ length: corners }, (_, corner) => {
    const values = inputs.map((input, at) => narrowed(`streamInput${at}(${corner})`, input));
    return `${struct ?? ''}(${values.join(', ')})`;
  }).join(', ');
  const given = [
    ...(struct ? [isArray ? `array(${vertices})` : vertices] : []),
    ...(indexed ? ['streamPrimitiveIndex()'] : []),
  ];
  const stores = outputs.map(
    (output, at) => `streamOutput${at} = ${widened(`v.${output.name}`, output)};`,
  );
  const input = struct ? PRIMITIVES[corners - 1] : undefined;
  return {
    stage: {
      entry: ENTRY,
      input,
      output: options.output ?? input ?? 'points',
      inputs: inputs.map((one) => (one.name === 'uv' ? { ...one, name: 'uv0' } : one)),
      outputs,
      maxVertices,
    },
    adapter: `
fn ${ENTRY}() { ${entry}(${given.join(', ')}); }
fn emit(v: ${emits}) { ${stores.join(' ')} streamAppend(); }
fn restartStrip() { streamRestartStrip(); }`,
  };
}

function checkOptions(options: StageOptions, effectName: string): StageOptions {
  const stage = `a stage of effect "${effectName}"`;
  checkOptionNames(stage, options, OPTIONS);
  const { maxVertices, output = 'points' } = options;
  if (!Number.isInteger(maxVertices) || maxVertices < 1 || maxVertices > MOST_VERTICES) {
    const rule = `a whole number from 1 to ${MOST_VERTICES}`;
    throw invalidArgument(`The maxVertices of ${stage}`, rule, maxVertices);
  }
  if (!PRIMITIVES.includes(output)) throw unknownName(`output of ${stage}`, output, PRIMITIVES);
  return options;
}

function parametersOf(entry: string, { name, declarations, fail }: Written) {
  const plain = declarations.filter(
    ({ keyword, text }) => keyword === 'fn' && !/@\s*(vertex|fragment|compute)\b/.test(text),
  );
  const declaration = plain.find((one) => one.name === entry);
  if (!declaration) {
    const known = plain.map((one) => one.name);
    throw unknownName(`plain function of effect "${name}" named`, entry, known);
  }
  const types = signatureOf(declaration, declarations).parameters.map(({ type }) => type);
  const indexed = types.at(-1) === 'u32';
  if (indexed) types.pop();
  const items = itemsOf(types.at(0) ?? '');
  const struct = items?.type ?? types.at(0);
  const corners = items?.count ?? 1;
  if (
    types.length > 1 ||
    corners < 1 ||
    corners > 3 ||
    (struct && !membersOf(struct, declarations))
  ) {
    fail(entry, 'a stage takes a struct of its own or an array of 2 or 3, then a u32 if it likes');
  }
  return { struct, corners, isArray: !!items, indexed };
}

function attributesOf(struct: string, { name, declarations, fail }: Written): StreamAttribute[] {
  const members = membersOf(struct, declarations);
  if (!members) {
    const known = declarations.filter(({ keyword }) => keyword === 'struct').map((one) => one.name);
    throw unknownName(`struct of effect "${name}" named`, struct, known);
  }
  return members.map(
    (member) =>
      attributeOf(member) ??
      fail(
        struct,
        `"${member.name}" must be a number or a vector of f32, i32 or u32, for a stream`,
      ),
  );
}

import { unknownName } from '../errors/mortise-error.js';
import { checkOptionNames } from '../errors/options.js';
import type { NumericValue } from './code/value.js';
import { fail } from './diagnostics.js';
import { EntryPoint } from './entries/entry-point.js';
import { checkNotPixelOnly, invoke } from './entries/invoke.js';
import { fitted, type Slot } from './entries/slots.js';
import { Globals } from './globals/globals.js';
import type { ParameterStore } from './globals/parameter-store.js';
import { withCopies } from './globals/with-copies.js';
import { withNewBody } from './language/context.js';
import { convert } from './language/convert.js';
import { SOURCE_OPTIONS } from './options.js';
import { parseSource, type SourceOptions } from './syntax/parse-source.js';
import type { FunctionSyntax, TopLevel } from './syntax/tree.js';
import { FLOAT4, matrixType, vectorType } from './types/types.js';
import { wgslType } from './types/wgsl-type.js';

/** The options of `compileHlslFill`. */
export interface HlslFillOptions extends SourceOptions {
  /** The function's name. If left out, the last one that returns a `COLOR`, or else the last. */
  readonly entry?: string;
  /** The same as the fill's own. Globals of these names take them, and the rest keep their initial values. */
  readonly parameters?: Readonly<Record<string, number | ArrayLike<number>>>;
}

/** WGSL for `TextureTools.fill`. */
export interface HlslFill {
  readonly wgsl: string;
  readonly entry: string;
  readonly file: string;
}

const INPUTS: Partial<Record<string, string>> = { POSITION0: 'position', PSIZE0: 'texelSize' };

/**
 * Compiles a texture shader: a function of `POSITION` and, if it likes, `PSIZE`, in either order.
 *
 * @example
 * const code = compileHlslFill('float4 ramp(float2 uv : POSITION) : COLOR { return float4(uv, 0, 1); }');
 * const texture = await tools.fill({ width: 256 }, code);
 */
export function compileHlslFill(
  source: string | Uint8Array,
  options: HlslFillOptions = {},
): HlslFill {
  checkOptionNames('compileHlslFill', options, [...SOURCE_OPTIONS, 'entry', 'parameters']);
  const { entry: wanted, parameters = {}, ...sourceOptions } = options;
  const { items, file } = parseSource(source, sourceOptions);
  const { name, place } =
    functionOf(items, wanted, file.name) ?? fail({ file, offset: 0 }, 'this file has no function');

  return withCopies((changed) => {
    const { context } = new Globals(items, { store: fillParameters(parameters), changed });
    const entry = new EntryPoint(context, `${name}_fill`);
    const { body, unit } = entry.context;
    for (const input of ['position', 'texelSize']) entry.parameter(input, '', 'vec3f');
    const shader = { kind: 'compile', profile: 'tx_1_0', name, values: [], place } as const;
    const color =
      invoke(entry.context, shader, { source: fillInput }).at(0) ??
      fail(place, `"${name}" gives no colour`);
    checkNotPixelOnly(entry.context);
    body.emit(`return ${fitted(body, color.value, FLOAT4).code};`);
    const reached = unit.code.reach([entry.finish('', 'vec4f')]);
    const texture = unit.resources.all.find((one) => reached.has(one.name));
    if (texture) fail(texture.place, 'a fill cannot read a texture');
    return { wgsl: [...reached.values()].reverse().join('\n'), entry: entry.name, file: file.name };
  });
}

function functionOf(
  items: readonly TopLevel[],
  wanted: string | undefined,
  file: string,
): FunctionSyntax | undefined {
  const all = items.filter((item) => item.kind === 'function');
  if (wanted === undefined) {
    return (
      all.findLast(({ semantic }) => /^(COLOR|SV_TARGET)0?$/i.test(semantic ?? '')) ?? all.at(-1)
    );
  }
  const found = all.find(({ name }) => name === wanted);
  if (found) return found;
  throw unknownName(`function of ${file} named`, wanted, new Set(all.map(({ name }) => name)));
}

function fillInput({ key, place }: Slot): NumericValue {
  const code = INPUTS[key] ?? fail(place, `a fill is given only POSITION and PSIZE, not ${key}`);
  return { type: vectorType('float', 3), code };
}

function fillParameters(given: NonNullable<HlslFillOptions['parameters']>): ParameterStore {
  return {
    add(outer, { variable: { name, place }, initial }) {
      if (!Object.hasOwn(given, name)) return initial;
      const value = given[name];
      const length = typeof value === 'number' ? 1 : value.length;
      const type =
        length === 16 ? matrixType('float', 4, 4) : vectorType('float', Math.min(length, 4));
      const context = withNewBody(outer);
      const { unit, body } = context;
      body.emit(
        `return ${convert(context, { type, code: `parameters.${name}` }, initial.type, place).code};`,
      );
      const reader = unit.code.nameFor(name);
      unit.code.define(reader, body.toFunction(`fn ${reader}() -> ${wgslType(initial.type)}`));
      return { type: initial.type, code: `${reader}()` };
    },
  };
}

import { zeroValue } from '../code/constants.js';
import type { NumericValue, Value } from '../code/value.js';
import type { Primitives, StreamAttribute, StreamStage } from '../compiled-effect.js';
import { fail } from '../diagnostics.js';
import { withNewBody, type Context } from '../language/context.js';
import { wholeNumber } from '../language/expressions.js';
import type { Parameter } from '../language/overloads.js';
import type { ExpressionOf } from '../syntax/tree.js';
import { APPEND } from '../textures/methods.js';
import { UINT, vectorType, type Scalar, type Type } from '../types/types.js';
import { storedScalar, wgslType } from '../types/wgsl-type.js';
import { unsupported } from '../unsupported.js';
import { EntryPoint } from './entry-point.js';
import { checkNotPixelOnly, entryOf, invoke, type Shader } from './invoke.js';
import { markUsed, readPort, writePort, type Output, type Slot } from './slots.js';
import { streamOutputs, writeAppend, type StreamOutput } from './stream-outputs.js';
import { vertexSource, type VertexFeed } from './vertex-inputs.js';

const CORNERS: Partial<Record<string, number>> = {
  point: 1,
  line: 2,
  triangle: 3,
  lineadj: 4,
  triangleadj: 6,
};
const PRIMITIVES: readonly Primitives[] = ['points', 'lines', 'triangles'];
const MOST_VERTICES = 1024;

type Shape = Pick<StreamStage, 'input' | 'output' | 'adjacency' | 'maxVertices'>;

export interface StreamShaders {
  readonly vertex: Shader;
  /** If absent, the vertex shader's output is recorded. */
  readonly geometry?: Shader;
  readonly declaration?: ExpressionOf<'string'>;
}

export interface WrittenStream {
  readonly stage: StreamStage;
  readonly outputs: readonly StreamOutput[];
  readonly substitutes: Map<string, string>;
}

/** Writes the function that runs a vertex shader for each corner, and then a geometry shader. */
export function writeStreamEntry(outer: Context, shaders: StreamShaders): WrittenStream {
  const { vertex, geometry, declaration } = shaders;
  const entry = new EntryPoint(outer, `${(geometry ?? vertex).name}_stream`);
  const { context } = entry;
  const { body } = context;
  const inputs: StreamAttribute[] = [];
  const eachCorner = (use: (outputs: Output[]) => void, corners: string): void => {
    const source = vertexSource(body, streamFeed(inputs, !declaration));
    const lines = body.capture(() => use(invoke(context, vertex, { source })));
    body.block(`for (var corner = 0u; corner < ${corners}; corner++)`, lines);
  };

  const substitutes = new Map<string, string>();
  let outputs: StreamOutput[] = [];
  let shape: Shape = {};
  if (geometry) {
    const { corners, ...described } = describeGeometry(context, geometry);
    const { parameters } = entryOf(context, geometry);
    const arrays = new Map(
      parameters.filter(isPrimitive).map((one) => [one, body.variable(one.type)]),
    );
    const append = writeAppendFunction(context, described.stream, declaration);
    substitutes.set(APPEND, append.text);
    ({ outputs } = append);
    shape = described.shape;
    eachCorner((given) => storeCorner(context, arrays, given), `${corners}u`);
    const special = (one: Parameter): Value | undefined =>
      one === described.stream ? { type: one.type, code: '' } : arrays.get(one);
    invoke(context, geometry, { source: primitiveValue, special });
  } else {
    eachCorner(
      (given) => writeAppend(body, (outputs = streamOutputs(given, declaration))),
      'streamCorners',
    );
  }
  checkNotPixelOnly(context);

  const stage = {
    ...shape,
    entry: entry.finish('', '', [], substitutes),
    inputs,
    outputs: outputs.map(({ name, type, size }) => ({ name, type, size })),
    recorded: declaration && outputs.filter(({ recorded }) => recorded).map(({ name }) => name),
  };
  return { stage, outputs, substitutes };
}

function describeGeometry(
  context: Context,
  shader: Shader,
): {
  corners: number;
  stream: Parameter;
  shape: Shape;
} {
  const { syntax, parameters } = entryOf(context, shader);
  const { name, place, attributes } = syntax;
  const first =
    parameters.find(isPrimitive) ??
    fail(place, `"${name}" needs a point, line or triangle parameter`);
  const corners = cornersOf(first);
  const adjacency = corners > 3;
  for (const { type, syntax: written } of parameters.filter(isPrimitive)) {
    if (type.kind !== 'array' || type.length !== corners) {
      fail(written.place, `"${written.name}" must be an array of ${corners}`);
    }
  }

  const streams = parameters.filter(({ type }) => type.kind === 'object' && type.role === 'stream');
  if (streams.length === 0) {
    fail(place, `"${name}" needs a PointStream, LineStream or TriangleStream parameter`);
  }
  if (streams.length > 1) unsupported(place, 'a geometry shader may have only one stream');
  const kind = streams[0].type.kind === 'object' ? streams[0].type.name.toLowerCase() : '';
  const limit = attributes.find((one) => one.name.toLowerCase() === 'maxvertexcount')?.values.at(0);
  if (!limit) fail(place, `"${name}" needs a [maxvertexcount(…)]`);
  const maxVertices = wholeNumber(context, limit);
  if (maxVertices < 1 || maxVertices > MOST_VERTICES) {
    fail(limit.place, `maxvertexcount must be from 1 to ${MOST_VERTICES}`);
  }
  const output = PRIMITIVES.find((one) => kind.startsWith(one.slice(0, -1)));
  return {
    corners,
    stream: streams[0],
    shape: {
      input: PRIMITIVES[(adjacency ? corners / 2 : corners) - 1],
      output,
      adjacency,
      maxVertices,
    },
  };
}

function writeAppendFunction(
  outer: Context,
  stream: Parameter,
  declaration: StreamShaders['declaration'],
): { text: string; outputs: StreamOutput[] } {
  const { body } = withNewBody(outer);
  const type =
    (stream.type.kind === 'object' && stream.type.element) ||
    fail(stream.syntax.place, 'a stream needs a vertex type');
  markUsed(type);
  const given = writePort(body, { ...stream, type, used: true }, { type, code: 'vertex' });
  const outputs = streamOutputs(given, declaration);
  writeAppend(body, outputs);
  return { text: body.toFunction(`fn ${APPEND}(vertex: ${wgslType(type)})`), outputs };
}

function storeCorner(
  { body, unit }: Context,
  arrays: ReadonlyMap<Parameter, Value>,
  given: readonly Output[],
): void {
  const source = (slot: Slot): NumericValue => {
    const keys = [
      slot.key,
      /POSITION0$/.test(slot.key) && 'POSITION0',
      slot.key === 'POSITION0' && 'SV_POSITION0',
    ];
    const output = keys.map((key) => given.find((one) => one.slot.key === key)).find(Boolean);
    if (!output && slot.used) {
      unit.warn(slot.place, `nothing gives the geometry shader ${slot.key}, so it is 0`);
    }
    return output?.value ?? zeroValue(slot.type);
  };
  for (const [parameter, array] of arrays) {
    const { element: type } = parameter.type as Extract<Type, { kind: 'array' }>;
    body.emit(
      `${array.code}[corner] = ${readPort(body, { ...parameter, type, used: true }, source).code};`,
    );
  }
}

function primitiveValue({ key, place }: Slot): NumericValue {
  if (key === 'SV_PRIMITIVEID0') return { type: UINT, code: 'streamPrimitiveIndex()' };
  if (key === 'SV_GSINSTANCEID0') unsupported(place, 'a geometry shader runs once for a primitive');
  return fail(
    place,
    `${key} belongs to a vertex, so it must be in the point, line or triangle parameter`,
  );
}

function streamFeed(inputs: StreamAttribute[], isMesh: boolean): VertexFeed {
  return {
    isMesh,
    vertexIndex: () => 'streamVertexIndex(corner)',
    instanceIndex: () => '0u',
    attribute(name, wanted: Scalar) {
      const type = storedScalar(wanted);
      let index = inputs.findIndex((one) => one.name === name && one.type === type);
      if (index < 0) index = inputs.push({ name, type, size: 4 }) - 1;
      return {
        type: vectorType(wanted === 'bool' ? 'int' : wanted, 4),
        code: `streamInput${index}(corner)`,
      };
    },
  };
}

function cornersOf({ syntax }: Parameter): number {
  return syntax.modifiers.map((one) => CORNERS[one] ?? 0).find(Boolean) ?? 0;
}

function isPrimitive(parameter: Parameter): boolean {
  return (
    cornersOf(parameter) > 0 ||
    (parameter.type.kind === 'array' && !parameter.syntax.modifiers.includes('uniform'))
  );
}

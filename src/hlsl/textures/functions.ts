import type { Value } from '../code/value.js';
import { fail } from '../diagnostics.js';
import { checkCount, type Call, type Intrinsic, type Intrinsics } from '../intrinsics/intrinsic.js';
import { convert, reshape } from '../language/convert.js';
import { binary } from '../language/operators.js';
import { partOf } from '../language/parts.js';
import { describeType, FLOAT4, vectorType, type Dimension } from '../types/types.js';
import { overChoices } from './choices.js';
import type { Resource } from './resource.js';
import { sample } from './sample.js';
import { shapeOf } from './shapes.js';

const DIMENSIONS = { '1D': '1d', '2D': '2d', '3D': '3d', CUBE: 'cube' } as const;
const FORMS = ['', 'grad', 'lod', 'bias', 'proj'] as const;

export function samplerOf({ name, place }: Call, { type, resources }: Value): Resource {
  if (type.kind === 'object' && type.role === 'sampler' && resources) return resources[0];
  return fail(place, `${name} takes a sampler first, not ${describeType(type)}`);
}

function read(call: Call, dimension: Dimension, form: (typeof FORMS)[number]): Value {
  const { context, place } = call;
  const [first, coordinate, ...extras] = call.values;
  const sampler = samplerOf(call, first);
  const texture = context.unit.resources.textureOf(sampler, dimension, place);
  const shape = shapeOf(dimension);
  const common = { texture, sampler, shape };
  if (form === '' || form === 'grad') {
    return sample(call, {
      ...common,
      mode: extras.length > 0 ? 'gradient' : 'implicit',
      coordinate,
      extras,
    });
  }
  const all = context.body.share(convert(context, coordinate, FLOAT4, place));
  const head = reshape(context.body, all, vectorType('float', shape.axes));
  const last = partOf(all, 3);
  return form === 'proj'
    ? sample(call, {
        ...common,
        mode: 'implicit',
        coordinate: binary(context, '/', [head, last], place),
        extras,
      })
    : sample(call, {
        ...common,
        mode: form === 'lod' ? 'level' : form,
        coordinate: head,
        extras: [last],
      });
}

function intrinsicFor(dimension: Dimension, form: (typeof FORMS)[number]): Intrinsic {
  return (call) => {
    checkCount(call, form === 'grad' || (form === '' && call.values.length === 4) ? 4 : 2);
    return overChoices(call.context, call.values, (values) =>
      // A `Texture2D<float>` read this way still gives four values.
      reshape(call.context.body, read({ ...call, values }, dimension, form), FLOAT4),
    );
  };
}

/** Direct3D 9's `tex2D`, `texCUBElod` and so on. */
export const TEXTURE_FUNCTIONS: Intrinsics = Object.fromEntries(
  Object.entries(DIMENSIONS).flatMap(([written, dimension]) =>
    FORMS.map((form) => [`tex${written}${form}`, intrinsicFor(dimension, form)]),
  ),
);

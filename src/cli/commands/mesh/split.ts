import { splitMesh } from '../../../geometry/split-mesh.js';
import { meshCommand } from '../../mesh/mesh-command.js';
import { replaceParts } from '../../mesh/surfaces.js';
import { wholeOption } from '../../option-values.js';

export const split = meshCommand({
  name: 'split',
  summary: 'Cut large parts of a model into primitives with fewer vertices',
  options: {
    'max-vertices': {
      value: 'N',
      help: 'The most in a primitive (default: 65535, for 16-bit indices)',
    },
  },
  progress: 'Splitting…',

  plan(options) {
    const maxVertices = wholeOption(options, 'max-vertices', 3) ?? 0xffff;
    return (model) => {
      const pieces = model.meshes
        .flatMap(({ parts }) => parts)
        .filter(({ data }) => data.attributes.position.length / 3 > maxVertices)
        .map(
          (part) => [part, splitMesh(part.data, { maxVertices }).map(({ mesh }) => mesh)] as const,
        );
      return { model: replaceParts(model, new Map(pieces)), facts: { maxVertices } };
    };
  },
});

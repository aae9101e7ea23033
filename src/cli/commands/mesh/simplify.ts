import { UsageError } from '../../command.js';
import { countModel } from '../../mesh/count-model.js';
import { meshCommand } from '../../mesh/mesh-command.js';
import { simplifyModel } from '../../mesh/simplify-model.js';
import { numberOption, wholeOption } from '../../option-values.js';

export const simplify = meshCommand({
  name: 'simplify',
  summary: 'Reduce a model to fewer triangles',
  details:
    'Give one of --faces, --vertices and --ratio. Counts are of the whole scene, as "inspect" has them.',
  options: {
    faces: { value: 'N', help: 'The most triangles to keep' },
    vertices: { value: 'N', help: 'The most vertices to keep' },
    ratio: { value: 'R', help: 'The share of the triangles to keep: above 0, and at most 1' },
  },
  progress: 'Simplifying…',

  plan(options) {
    const faces = wholeOption(options, 'faces', 1);
    const vertices = wholeOption(options, 'vertices', 1);
    const ratio = numberOption(
      options,
      'ratio',
      'above 0, and at most 1',
      (value) => value > 0 && value <= 1,
    );
    if ([faces, vertices, ratio].filter(Boolean).length !== 1) {
      throw new UsageError('Give exactly one of --faces, --vertices and --ratio.');
    }
    return (source, warn) => {
      const unit = vertices ? 'vertices' : 'triangles';
      const before = countModel(source)[unit];
      const count = faces ?? vertices ?? Math.round(before * (ratio ?? 1));
      if (before < count) warn(`It has only ${before} ${unit}, so it is not simplified.`);
      const { model, error } = simplifyModel(source, { unit, count });
      const after = countModel(model)[unit];
      if (after > count) {
        warn(
          `It cannot be brought to ${count} ${unit} without tearing or folding it, and has ${after}.`,
        );
      }
      return { model, facts: { target: count, reached: after <= count, error } };
    };
  },
});

import { MortiseError } from '../../errors/mortise-error.js';
import { checkMesh } from '../check-mesh.js';
import type { CollapseSequence } from './collapse-sequence.js';

/** Throws unless every level of a sequence from outside is a well-formed mesh. */
export function checkSequence(sequence: CollapseSequence): void {
  const { mesh, parents, faceCounts, vertexCounts, errors } = sequence;
  checkMesh(mesh);
  const whole =
    faceCounts[0] * 3 === mesh.indices.length &&
    vertexCounts[0] === parents.length &&
    parents.length * 3 === mesh.attributes.position.length;
  if (!whole) throw fault('first level is not the whole mesh');
  for (let level = 0; level < errors.length; level++) {
    if (!(errors[level] >= (level && errors[level - 1]))) {
      throw fault(`error of level ${level}, ${errors[level]}, is out of order`);
    }
    const left = vertexCounts[level];
    for (let vertex = left; level && vertex < vertexCounts[level - 1]; vertex++) {
      if (parents[vertex] >= left) throw fault(`parent of vertex ${vertex} does not outlast it`);
    }
  }
}

function fault(message: string): MortiseError {
  return new MortiseError('invalid-argument', `The ${message}.`);
}

import type { Matrix } from '../model/matrices.js';
import { childOf, walk, type XmlElement } from '../xml/xml-element.js';
import type { ColladaFile } from './collada-file.js';
import { affine, IDENTITY } from './affine.js';
import { numberAttribute } from './read-numbers.js';

/** How the file's axes and lengths become Mortise's. */
export interface Space {
  readonly rotation: Matrix;
  readonly metres: number;
}

const TO_Y_UP = new Map([
  ['X_UP', affine([0, 1, 0], [-1, 0, 0], [0, 0, 1])],
  ['Y_UP', IDENTITY],
  ['Z_UP', affine([1, 0, 0], [0, 0, -1], [0, 1, 0])],
]);

export function readSpace(file: ColladaFile): Space {
  const space = readAsset(file, childOf(file.root, 'asset'), { rotation: IDENTITY, metres: 1 });
  for (const element of walk(file.root)) {
    const own = readAsset(file, childOf(element, 'asset'), space);
    if (own.metres !== space.metres || own.rotation !== space.rotation) {
      file.warn(element, "has its own unit or up axis, which is ignored for the file's.");
    }
  }
  return space;
}

function readAsset(file: ColladaFile, asset: XmlElement | undefined, inherited: Space): Space {
  const [unit, up] = [childOf(asset, 'unit'), childOf(asset, 'up_axis')];
  const metres = (unit && numberAttribute(file, unit, 'meter')) ?? inherited.metres;
  if (unit && metres <= 0) throw file.fault(unit, 'must be over 0 metres');
  if (!up?.text.trim()) return { rotation: inherited.rotation, metres };
  const rotation = TO_Y_UP.get(up.text.trim().toUpperCase());
  if (!rotation) throw file.fault(up, 'must be X_UP, Y_UP or Z_UP');
  return { rotation, metres };
}

import { childOf, type XmlElement } from '../xml/xml-element.js';
import type { ColladaFile } from './collada-file.js';
import { readSkin, type Skin } from './read-skin.js';
import { namesOfInput, numbersOfInput, requireChild, requireInput } from './sources.js';

/** A geometry, with the controllers that deform it. */
export interface Shape {
  readonly geometry: XmlElement;
  readonly skin?: Skin;
  readonly morph?: Morph;
}

export interface Morph {
  readonly targets: readonly XmlElement[];
  /** Whether the targets are offsets, and not whole shapes. */
  readonly isRelative: boolean;
  readonly weights: readonly number[];
  /** What an animation of the weights aims at. */
  readonly weightSource: XmlElement;
}

/** Follows a `<geometry>` or a `<controller>` down to its geometry. */
export function readShape(file: ColladaFile, element: XmlElement): Shape {
  let skin: Skin | undefined;
  let morph: Morph | undefined;
  const seen = new Set<XmlElement>();
  while (element.name === 'controller') {
    if (seen.has(element)) throw file.fault(element, 'deforms itself');
    seen.add(element);
    file.spend(1);
    const deformer = childOf(element, 'morph') ?? requireChild(file, element, 'skin');
    if (deformer.name === 'skin' ? skin : morph) {
      file.warn(element, `is a second ${deformer.name} on one mesh, and is ignored.`);
    } else if (deformer.name === 'skin') skin = file.once(readSkin, element);
    else morph = file.once(readMorph, deformer);
    element = file.follow(deformer, 'source', 'geometry', 'controller');
  }
  return { geometry: element, skin, morph };
}

function readMorph(file: ColladaFile, morph: XmlElement): Morph {
  const inputs = requireChild(file, morph, 'targets');
  const targets = namesOfInput(file, requireInput(file, inputs, 'MORPH_TARGET')).map((id) => {
    const target = file.find(morph, id, 'geometry');
    if (!target) throw file.fault(inputs, `refers to "${id}", but no <geometry> has that id`);
    return target;
  });
  const weightInput = requireInput(file, inputs, 'MORPH_WEIGHT');
  const weights = numbersOfInput(file, weightInput).values;
  if (weights.length !== targets.length) {
    throw file.fault(inputs, `has ${targets.length} targets, but ${weights.length} weights`);
  }
  return {
    targets,
    weights,
    isRelative: morph.attributes.get('method') === 'RELATIVE',
    weightSource: file.follow(weightInput, 'source', 'source'),
  };
}

import { childOf, childrenOf, walk, type XmlElement } from '../xml/xml-element.js';
import type { ColladaFile } from './collada-file.js';
import { findTarget } from './find-target.js';
import { readCurve, type Curve } from './read-curve.js';

/** A curve that overwrites some of an element's numbers. */
export interface Channel {
  readonly element: XmlElement;
  readonly curve: Curve;
  readonly target: XmlElement;
  /** The `<node>` that it moves, or the `<source>` of weights. */
  readonly owner: XmlElement;
  /** The first of the numbers that it sets. */
  readonly first: number;
}

/** Every channel that can be played, by its element. */
export function readChannels(file: ColladaFile): Map<XmlElement, Channel> {
  const sourceOfArray = new Map<XmlElement | undefined, XmlElement>();
  for (const library of childrenOf(file.root, 'library_controllers')) {
    for (const element of walk(library)) {
      if (element.name === 'source') sourceOfArray.set(childOf(element, 'float_array'), element);
    }
  }
  const found = childrenOf(file.root, 'library_animations')
    .flatMap((library) => channelsIn(file, library))
    .flatMap((element) => {
      const target = findTarget(file, element);
      if (!target) warnOfChannel(file, element);
      if (!target) return [];
      const curve = file.once(readCurve, file.follow(element, 'source', 'sampler'));
      return curve.times.length ? { element, curve, target } : [];
    });

  // Most exporters give the column first. One that would then set the bottom row does not.
  const rowFirst = new Set(
    found
      .filter(
        ({ target: { indices }, curve }) =>
          indices[0] < 3 && indices[1] === 3 && curve.values.some(Boolean),
      )
      .map(({ target }) => target.element),
  );
  return new Map(
    found.map(({ element, curve, target: { indices, ...aim } }) => {
      const target = sourceOfArray.get(aim.element) ?? aim.element;
      // One value for a whole <rotate> is its angle.
      const unsaid = target.name === 'rotate' && curve.size === 1 ? 3 : 0;
      const [column = unsaid, row = 0] = rowFirst.has(target) ? indices.toReversed() : indices;
      const owner = target.name === 'source' ? target : aim.owner;
      return [element, { element, curve, target, owner, first: row * 4 + column }];
    }),
  );
}

export function channelsIn(file: ColladaFile, animation: XmlElement): XmlElement[] {
  const elements = [...walk(animation)];
  file.spend(elements.length / 4);
  return elements.filter(({ name }) => name === 'channel');
}

export function warnOfChannel(file: ColladaFile, channel: XmlElement): void {
  const target = channel.attributes.get('target') ?? '';
  file.warnings.add(
    `The animation of "${target}" is ignored: it is no transform or morph weight in the scene.`,
  );
}

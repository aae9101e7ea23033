import { childOf, type XmlElement } from '../xml/xml-element.js';
import type { ColladaFile } from './collada-file.js';
import type { Effect } from './effect.js';

/** By the specification, except where exporters are known to mean something else. */
export function readOpacity(file: ColladaFile, material: XmlElement, effect: Effect): number {
  const transparent = childOf(effect.shading, 'transparent');
  const mode = transparent?.attributes.get('opaque');
  let amount = effect.numbers('transparency')?.at(0);
  if (!transparent && amount === undefined) return effect.color('diffuse')?.[3] || 1;
  if (amount !== undefined && !mode && file.once(invertsTransparency, file.root)) {
    amount = 1 - amount;
  }

  const color = effect.color('transparent');
  let opacity = amount ?? 1;
  if (color) {
    const [r, g, b, a] = color;
    opacity *= mode?.startsWith('RGB') ? 0.212671 * r + 0.71516 * g + 0.072169 * b : a;
  }
  if (mode?.endsWith('ZERO')) opacity = effect.texture('transparent') ? 1 : 1 - opacity;
  if (opacity > 1e-6) return opacity > 1 - 1e-6 ? 1 : opacity;
  // Many exporters write 0 for "not transparent", and few people export what cannot be seen.
  file.warn(material, 'would be invisible, so its transparency is taken to be reversed.');
  return 1;
}

/** SketchUp did so until version 7.1. */
function invertsTransparency(_: ColladaFile, root: XmlElement): boolean {
  const tool = childOf(root, 'asset', 'contributor', 'authoring_tool')?.text ?? '';
  return Number(/SketchUp (\d+(\.\d+)?)/.exec(tool)?.[1]) < 7.1;
}

import type { XmlElement } from '../xml/xml-element.js';
import type { ColladaFile } from './collada-file.js';

/** What a `<channel>` aims at. */
export interface Target {
  readonly element: XmlElement;
  readonly owner: XmlElement;
  /** None for the whole element, one for a member, or two for an entry of a matrix. */
  readonly indices: readonly number[];
}

const MEMBERS = new Map(Object.entries({ X: 0, Y: 1, Z: 2, W: 3, ANGLE: 3 }));

/** Follows a path such as `Arm/rotateZ.ANGLE`, `Arm/transform(3)(0)` or `face-weights(2)`. */
export function findTarget(file: ColladaFile, channel: XmlElement): Target | undefined {
  const path = channel.attributes.get('target') ?? '';
  // Names do hold dots, so the path is first tried whole.
  const whole = followPath(file, channel, path);
  if (whole) return { ...whole, indices: [] };
  const match = /\.(X|Y|Z|W|ANGLE)$|\((\d{1,9})\)(?:\((\d)\))?$/i.exec(path);
  const found = match && followPath(file, channel, path.slice(0, match.index));
  if (!found) return undefined;
  const member = MEMBERS.get(match.at(1)?.toUpperCase() ?? '');
  const indices = member === undefined ? match.slice(2).filter(Boolean).map(Number) : [member];
  // A skew's angle comes first.
  return { ...found, indices: member === 3 && found.element.name === 'skew' ? [0] : indices };
}

function followPath(
  file: ColladaFile,
  channel: XmlElement,
  path: string,
): Omit<Target, 'indices'> | undefined {
  const [id, ...sids] = path.split('/');
  const kinds = sids.length ? ['node', 'controller', 'visual_scene'] : ['source', 'float_array'];
  const element = file.find(channel, id, ...kinds);
  let found = element && { element, owner: element };
  for (const sid of sids) found &&= file.once(indexSids, found.element).get(sid);
  return found;
}

/** Breadth first, so that the nearest of a name is the one found. */
function indexSids(
  file: ColladaFile,
  root: XmlElement,
): { get(sid: string): Omit<Target, 'indices'> | undefined } {
  const known = new Map<string | undefined, Omit<Target, 'indices'>>();
  const owners = [root];
  let searched = 0;
  return {
    get(sid) {
      while (!known.has(sid) && searched < owners.length) {
        const owner = owners[searched++];
        file.spend(owner.children.length / 16);
        for (const element of owner.children) {
          const name = element.attributes.get('sid');
          if (!known.has(name)) known.set(name, { element, owner });
          owners.push(element);
        }
      }
      return known.get(sid);
    },
  };
}

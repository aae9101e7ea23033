import { childOf, childrenOf, descendantOf, walk, type XmlElement } from '../xml/xml-element.js';
import type { ColladaFile } from './collada-file.js';
import { readNumbers } from './read-numbers.js';

const SHADINGS = ['constant', 'lambert', 'phong', 'blinn'];

/** A material's common-profile effect, with the parameters that the material sets. */
export class Effect {
  readonly element?: XmlElement;
  /** Its `<phong>`, `<blinn>`, `<lambert>` or `<constant>`. */
  readonly shading?: XmlElement;
  readonly #parameters = new Map<string | undefined, XmlElement>();

  constructor(
    private readonly file: ColladaFile,
    material: XmlElement,
  ) {
    const instance = childOf(material, 'instance_effect');
    this.element = instance && file.followOrWarn(instance, 'url', 'effect');
    const technique = childOf(this.element, 'profile_COMMON', 'technique');
    this.shading = technique?.children.find(({ name }) => SHADINGS.includes(name));
    for (const element of this.element ? walk(this.element) : []) {
      file.spend(element.children.length);
    }
    for (const scope of [this.element, childOf(this.element, 'profile_COMMON'), technique]) {
      for (const parameter of childrenOf(scope, 'newparam')) {
        this.#parameters.set(parameter.attributes.get('sid'), parameter);
      }
    }
    for (const set of childrenOf(instance, 'setparam')) {
      this.#parameters.set(set.attributes.get('ref'), set);
    }
  }

  parameter(sid: string | undefined): XmlElement | undefined {
    return sid ? this.#parameters.get(sid.trim()) : undefined;
  }

  /** The numbers of a slot such as `shininess`, given in place or by a parameter. */
  numbers(slot: string): number[] | undefined {
    const element = childOf(this.shading, slot);
    const holder = this.parameter(childOf(element, 'param')?.attributes.get('ref')) ?? element;
    const value = holder?.children.find(({ name }) => /^(color|float[34]?)$/.test(name));
    return value && this.file.once(readNumbers, value);
  }

  /** rgba. One number is a grey. */
  color(slot: string): number[] | undefined {
    const numbers = this.numbers(slot);
    if (!numbers?.length) return undefined;
    const [r, g = r, b = g, a = 1] = numbers;
    return [r, g, b, a];
  }

  texture(slot: string): XmlElement | undefined {
    return childOf(this.shading, slot, 'texture');
  }
}

/** No standard says so, but Maya, Max, SketchUp and Blender all write it in an `<extra>`. */
export function isDoubleSided(_: ColladaFile, element: XmlElement): boolean {
  return /^\s*(1|true)\s*$/i.test(descendantOf(element, 'double_sided')?.text ?? '');
}

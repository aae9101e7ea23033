import type { ModelImage } from '../model/model.js';
import { findImage, type ReadSideFile } from '../model/side-files.js';
import { childOf, type XmlElement } from '../xml/xml-element.js';
import { nameOf, type ColladaFile } from './collada-file.js';

export async function readImage(
  file: ColladaFile,
  image: XmlElement,
  read: ReadSideFile,
): Promise<ModelImage> {
  const from = childOf(image, 'init_from') ?? childOf(image, 'create_2d', 'init_from');
  const embedded = childOf(from, 'hex') ?? childOf(image, 'data');
  if (embedded) return { name: nameOf(image), bytes: readHex(file, embedded) };
  const path = (childOf(from, 'ref') ?? from)?.text.trim();
  if (!path) {
    file.warn(image, 'names no file.');
    return { name: nameOf(image) };
  }
  const warnings: string[] = [];
  const found = await findImage(path, read, warnings);
  for (const warning of warnings) file.warnings.add(warning);
  return found;
}

function readHex(file: ColladaFile, element: XmlElement): Uint8Array {
  const digits = element.text.replace(/\s+/g, '');
  if (digits.length % 2 || /[^\da-f]/i.test(digits)) {
    throw file.fault(element, 'is not hexadecimal');
  }
  return new Uint8Array(digits.length / 2).map((_, at) =>
    parseInt(digits.slice(at * 2, at * 2 + 2), 16),
  );
}

import { MortiseError } from '../../errors/mortise-error.js';
import type { ModelImage } from '../model/model.js';
import { guessSideFile, pathToUri, type ReadSideFile } from '../model/side-files.js';
import type { JsonValue } from '../json/json-value.js';
import type { Accessors } from './accessors.js';
import { isDataUri, isRefused, isUnavailable, readUri, uriToPath, type ReadUri } from './uris.js';

/** A drive letter, a `file:` URL or a network share. */
const OTHER_MACHINE = /^([a-z]:|file:|\\\\)/i;

export async function readImages(
  root: JsonValue,
  { views, budget }: Accessors,
  read: ReadUri & Pick<ReadSideFile, 'matchCase'>,
  warnings: string[],
): Promise<ModelImage[]> {
  const readPath = Object.assign((path: string) => read(pathToUri(path)), {
    matchCase: read.matchCase,
  });

  const viewOf = (image: JsonValue) => image.get('bufferView').optional?.pick(views);

  async function readImage(json: JsonValue): Promise<ModelImage> {
    const uri = json.get('uri').string('');
    const name = json.get('name').string('') || (isDataUri(uri) ? '' : uriToPath(uri));
    const view = viewOf(json);
    try {
      if (!view && OTHER_MACHINE.test(uri)) {
        throw new MortiseError('file-missing', `"${uri}" was not found beside the model.`);
      }
      // A copy, so that keeping the image does not keep the whole buffer.
      const bytes = view ? new Uint8Array(view.bytes) : await readUri(json.get('uri'), read);
      return { name, bytes };
    } catch (error) {
      if (!isUnavailable(error) && !(uri && !isDataUri(uri) && isRefused(error))) throw error;
      const found = await guessSideFile(uri, readPath, warnings);
      if (found) return { name, bytes: found.bytes };
      warnings.push(`${json.path} is missing: ${error.message}`);
      return { name };
    }
  }

  const images = root.get('images').items();
  budget.objects(images.length, 'images');
  for (const json of images) budget.bytes(viewOf(json)?.bytes.length ?? 0);
  return Promise.all(images.map(readImage));
}

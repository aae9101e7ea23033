import type { ModelImage } from '../model/model.js';
import type { JsonValue } from './json-value.js';
import type { BufferView } from './read-views.js';
import { isDataUri, isUnavailable, readUri, uriToPath, type ReadUri } from './uris.js';

export function readImages(
  root: JsonValue,
  views: readonly BufferView[],
  read: ReadUri,
  warnings: string[],
): Promise<ModelImage[]> {
  async function readImage(json: JsonValue): Promise<ModelImage> {
    const uri = json.get('uri').string('');
    const name = json.get('name').string('') || (isDataUri(uri) ? '' : uriToPath(uri));
    const view = json.get('bufferView').optional?.pick(views);
    try {
      // A copy, so that keeping the image does not keep the whole buffer.
      const bytes = view ? new Uint8Array(view.bytes) : await readUri(json.get('uri'), read);
      return { name, bytes };
    } catch (error) {
      if (!isUnavailable(error)) throw error;
      warnings.push(`${json.path} is missing: ${error.message}`);
      return { name };
    }
  }

  return Promise.all(root.get('images').items().map(readImage));
}

import { errorFrom, MortiseError } from '../../errors/mortise-error.js';
import { concatBytes } from '../../formats/concat-bytes.js';
import type { ReadOptions } from '../../interfaces/files.js';

/** Reads a URL, as `Files.read` promises to. */
export async function fetchBytes(
  url: string,
  { signal, onProgress }: ReadOptions = {},
): Promise<Uint8Array> {
  const unreadable = (cause: unknown): never => {
    throw errorFrom('file-unreadable', `Cannot read "${url}"`, cause);
  };
  const response = await fetch(url, { signal }).catch(unreadable);
  const { ok, status, headers } = response;
  if (!ok) {
    void response.body?.cancel();
    if (status !== 404 && status !== 410) unreadable(`the server answered ${status}.`);
    throw new MortiseError('file-missing', `"${url}" was not found (${status}).`);
  }
  // With compression, the header counts other bytes than those that arrive here.
  const total = headers.has('content-encoding')
    ? undefined
    : Number(headers.get('content-length')) || undefined;
  const bytes = await readBody(response, (loaded) => onProgress?.({ loaded, total })).catch(
    unreadable,
  );
  onProgress?.({ loaded: bytes.length, total: bytes.length });

  if (isFallbackPage(url, bytes, headers.get('content-type'))) {
    throw new MortiseError(
      'file-missing',
      `"${url}" was not found: the server sent an HTML page in its place.`,
    );
  }
  return bytes;
}

async function readBody(
  { body }: Response,
  onChunk: (loaded: number) => void,
): Promise<Uint8Array> {
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  let loaded = 0;
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    chunks.push(chunk.value);
    onChunk((loaded += chunk.value.length));
  }
  return concatBytes(chunks);
}

/** Single-page servers answer any unknown path with their index page, and call it a success. */
function isFallbackPage(url: string, bytes: Uint8Array, type: string | null): boolean {
  if (!url.startsWith('http') || /\.html?$/i.test(new URL(url).pathname)) return false;
  const head = new TextDecoder().decode(bytes.subarray(0, 256));
  // Some servers label anything as HTML, so the label counts only if the content could be.
  return (
    /^\s*<(!doctype html|html)/i.test(head) ||
    (/^\s*<(?!\?xml)/.test(head) && type?.startsWith('text/html') === true)
  );
}

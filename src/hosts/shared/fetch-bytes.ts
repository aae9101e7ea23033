import { checkLimit, DEFAULT_LIMITS } from '../../errors/file-limits.js';
import { codeOf, errorFrom, MortiseError } from '../../errors/mortise-error.js';
import { concatBytes } from '../../formats/concat-bytes.js';
import type { Files } from '../../interfaces/files.js';

/** How many looks in a row have found a running read quiet. */
interface Read {
  quiet: number;
}

/** Several looks and not one timer, so that a busy or sleeping page is not taken for a stall. */
const LOOKS = 4;

/**
 * Reads a URL, as `Files.read` promises to.
 *
 * @param reads The host's running reads, oldest first.
 */
export async function fetchBytes(
  reads: Read[],
  url: string,
  { signal, onProgress, limits = DEFAULT_LIMITS }: Parameters<Files['read']>[1] = {},
): Promise<Uint8Array> {
  const controller = new AbortController();
  const seconds = limits.stallSeconds;
  const read = { quiet: 0 };
  const timer = setInterval(
    () => {
      if (read.quiet++ === LOOKS) controller.abort(`the server sent nothing for ${seconds} s.`);
    },
    // A longer wait would overflow the timer.
    Math.min(seconds, 1e6) * (1000 / LOOKS),
  );
  reads.push(read);
  try {
    const { ok, status, headers, body } = await fetch(url, {
      signal: AbortSignal.any([signal ?? controller.signal, controller.signal]),
    });
    if (!ok) {
      const code = status === 404 || status === 410 ? 'file-missing' : 'file-unreadable';
      throw new MortiseError(code, `the server answered ${status}.`);
    }
    // With compression, the header counts other bytes than those that arrive here.
    const total = headers.has('content-encoding')
      ? undefined
      : Number(headers.get('content-length')) || undefined;
    const chunks: Uint8Array[] = [];
    let loaded = 0;
    const reader = body?.getReader();
    for (;;) {
      checkLimit(limits, 'bytes', Math.max(total ?? 0, loaded), 'its size');
      // A browser keeps later reads waiting for a connection while this one moves.
      for (const later of reads.slice(reads.indexOf(read))) later.quiet = 0;
      const chunk = (await reader?.read())?.value;
      if (!chunk) break;
      chunks.push(chunk);
      onProgress?.({ loaded: (loaded += chunk.length), total });
    }
    onProgress?.({ loaded, total: loaded });
    const bytes = concatBytes(chunks);
    if (isFallbackPage(url, bytes, headers.get('content-type'))) {
      throw new MortiseError('file-missing', 'the server sent an HTML page in its place.');
    }
    return bytes;
  } catch (cause) {
    throw errorFrom(codeOf(cause) ?? 'file-unreadable', `Cannot read "${url}"`, cause);
  } finally {
    reads.splice(reads.indexOf(read), 1);
    clearInterval(timer);
    controller.abort();
  }
}

/** Single-page servers answer any unknown path with their index page, and call it a success. */
function isFallbackPage(url: string, bytes: Uint8Array, type: string | null): boolean {
  if (!/^http(?![^?#]*\.html?([?#]|$))/i.test(url)) return false;
  const head = new TextDecoder().decode(bytes.subarray(0, 256));
  // Some servers label anything as HTML, so the label counts only if the content could be.
  return (type?.startsWith('text/html') ? /^\s*<(?!\?xml)/ : /^\s*<(!doctype )?html/i).test(head);
}

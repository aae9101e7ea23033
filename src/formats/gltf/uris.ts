import { codeOf, type MortiseError } from '../../errors/mortise-error.js';
import type { JsonValue } from '../json/json-value.js';

/** Reads a file that a glTF file names. It is given the URI as written: see `uriToPath`. */
export type ReadUri = (uri: string) => Promise<Uint8Array>;

export const isDataUri = (uri: string): boolean => /^data:/i.test(uri);

/** Undoes percent escapes. Some exporters write plain paths, whose `%` is then left alone. */
export function uriToPath(uri: string): string {
  const path = uri.replaceAll('\\', '/');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

export async function readUri(uri: JsonValue, read: ReadUri): Promise<Uint8Array> {
  return isDataUri(uri.string()) ? decodeDataUri(uri) : read(uri.string());
}

/** Tells a file that is not there from a read that failed, and may work if it is tried again. */
export function isUnavailable(error: unknown): error is MortiseError {
  return codeOf(error) === 'file-missing';
}

/** Of what a read throws, tells a path that leaves the asset roots. */
export function isRefused(error: unknown): error is MortiseError {
  return codeOf(error) === 'file-invalid';
}

function decodeDataUri(uri: JsonValue): Uint8Array {
  const text = uri.string();
  const comma = text.indexOf(',');
  if (comma < 0) throw uri.fault('is a data URI with no data');
  let data = text
    .slice(comma + 1)
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  try {
    if (/;base64$/i.test(text.slice(0, comma))) data = atob(data);
  } catch (cause) {
    throw uri.fault('is not valid base64', { cause });
  }
  const bytes = new Uint8Array(data.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = data.charCodeAt(i);
  return bytes;
}

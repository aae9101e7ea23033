import type { MortiseError } from '../../errors/mortise-error.js';
import { invalidFile } from '../invalid-file.js';
import {
  DX10_BYTES,
  FIELDS,
  FORMAT_SIZE,
  fourCc,
  HEADER_SIZE,
  LEGACY_BYTES,
  type Header,
} from './header-layout.js';
import { looksLikeDds } from './looks-like-dds.js';

export const invalidDds = (fault: string): MortiseError => invalidFile('DDS', fault);

export function isDx10(header: Header): boolean {
  return header.fourCc === fourCc('DX10');
}

/** The fields as they are stored. Those of the DX10 extension are 0 in a file without it. */
export function readHeader(bytes: Uint8Array): Header {
  if (!looksLikeDds(bytes)) throw invalidDds('it does not start with "DDS "');
  const legacy = readFields(bytes, LEGACY_BYTES);
  // Some games' tools write 24 for either size, or leave the second at 0.
  if (![HEADER_SIZE, 24].includes(legacy.size)) {
    throw invalidDds(`its header size is ${legacy.size}, not ${HEADER_SIZE}`);
  }
  if (![FORMAT_SIZE, 24, 0].includes(legacy.formatSize)) {
    throw invalidDds(`its pixel format size is ${legacy.formatSize}, not ${FORMAT_SIZE}`);
  }
  return isDx10(legacy) ? readFields(bytes, DX10_BYTES) : legacy;
}

function readFields(bytes: Uint8Array, length: number): Header {
  if (bytes.length < length) throw invalidDds('it is cut short in its header');
  const view = new DataView(bytes.buffer, bytes.byteOffset, length);
  return Object.fromEntries(
    Object.entries(FIELDS).map(([name, at]) => [name, at < length ? view.getUint32(at, true) : 0]),
  ) as Header;
}

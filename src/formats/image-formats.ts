import type { Limits } from '../errors/file-limits.js';
import { toTextureData } from '../imaging/to-texture-data.js';
import type { TextureData } from '../imaging/texture-data.js';
import { looksLikeBmp } from './bmp/looks-like-bmp.js';
import { looksLikeDds } from './dds/looks-like-dds.js';
import { looksLikeHdr } from './hdr/read-header.js';
import type { BasisTexture } from './ktx2/basis-texture.js';
import { looksLikeKtx2 } from './ktx2/looks-like-ktx2.js';
import { isDeepPng } from './png/is-deep-png.js';
import { looksLikeTga } from './tga/looks-like-tga.js';

/** All that an image file holds. */
export type StoredTexture = TextureData | BasisTexture;

export interface ImageFormat {
  readonly container: string;
  recognizes(bytes: Uint8Array): boolean;
  read(bytes: Uint8Array, limits: Limits): Promise<StoredTexture>;
}

/** The formats that no host decodes by itself. Each reader is fetched for its first file. */
export const TEXTURE_FORMATS: readonly ImageFormat[] = [
  {
    container: 'dds',
    recognizes: looksLikeDds,
    read: async (bytes, limits) => (await import('./dds/read-dds.js')).readDds(bytes, limits),
  },
  {
    container: 'ktx2',
    recognizes: looksLikeKtx2,
    read: async (bytes, limits) => (await import('./ktx2/read-ktx2.js')).readKtx2(bytes, limits),
  },
  {
    container: 'hdr',
    recognizes: looksLikeHdr,
    read: async (bytes, limits) =>
      toTextureData((await import('./hdr/decode-hdr.js')).decodeHdr(bytes, limits)),
  },
  {
    container: 'png',
    recognizes: isDeepPng,
    read: async (bytes, limits) =>
      toTextureData((await import('./png/decode-png.js')).decodePngExact(bytes, limits)),
  },
  {
    container: 'bmp',
    recognizes: looksLikeBmp,
    read: async (bytes, limits) =>
      toTextureData((await import('./bmp/decode-bmp.js')).decodeBmp(bytes, limits)),
  },
  // Last, because it has no signature.
  {
    container: 'tga',
    recognizes: looksLikeTga,
    read: async (bytes, limits) =>
      toTextureData((await import('./tga/decode-tga.js')).decodeTga(bytes, limits)),
  },
];

/** Basis is turned into plain pixels. The rest stay as they are. */
export function withoutBasis(stored: StoredTexture): TextureData {
  return 'transcode' in stored ? stored.transcode('rgba8unorm') : stored;
}

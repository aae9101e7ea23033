import { checkLimit, DEFAULT_LIMITS, type Limits } from '../../errors/file-limits.js';
import type { JsonValue } from '../json/json-value.js';
import { readJson } from '../json/read-json.js';
import { decodeLegacyText } from '../../text/decode-legacy-text.js';
import type { AtlasData, FrameData, SliceData } from './atlas-data.js';
import { keyPaths } from './key-paths.js';
import { readAnimations, readTags } from './read-clips.js';
import { borderAround, readArea, readFrame } from './read-frame.js';

/** Reads the JSON of TexturePacker or Aseprite, in any of their layouts. It needs no pictures. */
export function readAtlas(bytes: Uint8Array, limits: Limits = DEFAULT_LIMITS): AtlasData {
  const root = readJson(bytes, 'atlas', limits);
  const meta = root.get('meta');
  const listed = root.get('frames').exists ? undefined : root.get('textures').optional?.items();
  const frames = listed
    ? listed.flatMap((page, index) => readFrames(page.get('frames'), index))
    : readFrames(root.get('frames'), 0, bytes);
  checkLimit(limits, 'objects', frames.length, 'The number of its frames');
  const pages = listed ?? [meta];
  const related = meta.get('related_multi_packs').items().map(readPath);
  const known = related.length > 0 ? undefined : new Set(frames.map(({ name }) => name));
  return {
    pages: pages.map((page) => page.get('image').optional && readPath(page.get('image'))),
    frames,
    clips: [
      ...readTags(meta.get('frameTags'), frames, limits),
      ...readAnimations(root.get('animations'), known),
    ],
    slices: meta.get('slices').items().map(readSlice),
    related,
    scale: readScale((pages.at(0) ?? meta).get('scale')),
  };
}

/** @param bytes The file, if these are its top-level frames: tags count them in written order. */
function readFrames(json: JsonValue, page: number, bytes?: Uint8Array): FrameData[] {
  if (!json.exists) {
    throw json.fault('is missing. Export JSON (hash or array) from TexturePacker or Aseprite');
  }
  if (Array.isArray(json.unchecked)) {
    return json
      .items()
      .map((item, index) => readFrame(item, item.get('filename').string(String(index)), page));
  }
  const parsed = json.keys();
  const names = bytes ? writtenNames(json, bytes) : parsed;
  return names.map((name) => readFrame(json.get(name), name, page));
}

function writtenNames(json: JsonValue, bytes: Uint8Array): string[] {
  const names = new Set<string>();
  for (const path of keyPaths(decodeLegacyText(bytes))) {
    if (path.length !== 2 || JSON.parse(path[0]) !== 'frames' || !path[1]) continue;
    const name = JSON.parse(path[1]) as string;
    if (names.has(name)) {
      throw json.fault(`has "${name}" twice. Give each frame its own name, or export an array`);
    }
    names.add(name);
  }
  return [...names];
}

function readSlice(json: JsonValue): SliceData {
  const keys = json
    .get('keys')
    .items()
    .map((key) => {
      const bounds = readArea(key.get('bounds'));
      const pivot = key.get('pivot').optional;
      return {
        frame: key.get('frame').count(0),
        bounds,
        pivot: pivot && { x: pivot.get('x').number(), y: pivot.get('y').number() },
        border: key.get('center').optional && borderAround(key.get('center'), bounds),
      };
    });
  return { name: json.get('name').string(), keys: keys.sort((a, b) => a.frame - b.frame) };
}

function readPath(json: JsonValue): string {
  return json.string().replaceAll('\\', '/');
}

/** It is text in most layouts. */
function readScale(json: JsonValue): number {
  const scale = typeof json.unchecked === 'string' ? Number(json.unchecked) : json.number(1);
  if (scale > 0 && scale < Infinity) return scale;
  throw json.fault(`must be a number above 0, not ${JSON.stringify(json.unchecked)}`);
}

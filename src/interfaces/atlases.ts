import { token } from '../wiring/token.js';
import type { DecodedImage } from './image-asset.js';
import type { Borders } from './shapes.js';
import type { Rectangle, SpriteBatch, SpriteOptions } from './sprite-batch.js';
import type { TextureLoadOptions } from './texture-cache.js';
import type { Texture } from './texture.js';

/** One picture of an atlas. It acts as its original did, however it was trimmed or turned. */
export interface AtlasFrame {
  readonly name: string;
  /** The size of the original. */
  readonly width: number;
  readonly height: number;
  /** The origin that it has unless it is given one, in texels from the original's top left. */
  readonly pivot: { readonly x: number; readonly y: number } | undefined;
  /** For a nine-slice. */
  readonly border: Borders | undefined;

  /** The page that it is on. */
  readonly texture: Texture;
  /** Where it lies there. Unless it is `trimmed` or `rotated`, this is a `source` like any other. */
  readonly region: Rectangle;
  readonly trimmed: boolean;
  readonly rotated: boolean;

  /**
   * As `batch.draw` would draw the original. A `source` is a part of that, and does not tile.
   *
   * @example
   * atlas.frame('coin.png').draw(batch, { x: 40, y: 20, rotation: spin });
   */
  draw(batch: SpriteBatch, options?: SpriteOptions): void;
}

/** Frames that play in turn. It is plain data; do not change one once it has played. */
export interface SpriteClip {
  readonly name: string;
  readonly frames: readonly AtlasFrame[];
  /** Seconds, for each frame. */
  readonly durations: readonly number[];
  /** `'repeat'` if left out. */
  readonly loop?: 'repeat' | 'clamp' | 'pingPong';
  /** How many times it plays, each way of a ping-pong being one. Without end, if left out. */
  readonly passes?: number;
}

/** Named pictures and clips, on one texture or several. */
export interface Atlas {
  readonly pages: readonly Texture[];
  /** In the order of the file, the grid or the pictures given. */
  readonly frames: readonly AtlasFrame[];
  readonly clips: readonly SpriteClip[];
  /** What the file says its pictures were scaled by. It is not applied. */
  readonly scale: number;
  /** The frame of that name or index; an error if there is none. */
  frame(choice: string | number): AtlasFrame;
  find(name: string): AtlasFrame | undefined;
  /** The clip of that name or index; an error if there is none. */
  clip(choice: string | number): SpriteClip;
  /** An Aseprite slice, cut from a frame: by default the first that it is on. */
  slice(name: string, frame?: string | number): AtlasSlice;
  /** Frees its pages. The engine calls this for an atlas that is bound with `toAsyncResult`. */
  dispose(): void;
}

/** A part of a frame, which draws as a whole frame does. */
export interface AtlasSlice extends AtlasFrame {
  /** Where in the frame it is: a hit box, say. */
  readonly bounds: Rectangle;
}

/** A clip to make from an atlas's frames. */
export interface SpriteClipOptions extends Pick<SpriteClip, 'loop' | 'passes'> {
  /** Names or indices. */
  readonly frames: readonly (string | number)[];
  /** Seconds, for each frame. */
  readonly durations?: readonly number[];
  /** Seconds, for every frame alike. */
  readonly frameDuration?: number;
}

/** What loading, cutting and packing an atlas have in common. */
export interface AtlasOptions extends TextureLoadOptions {
  /** Clips to add, by name. They replace any of the same name in the file. */
  readonly clips?: Readonly<Record<string, SpriteClipOptions>>;
  /** Seconds, for frames that have no duration otherwise: 0.1 if left out. */
  readonly frameDuration?: number;
}

/** The options of `Atlases.load`. */
export interface AtlasLoadOptions extends AtlasOptions {
  /** The first page's picture, in place of the one that the file names. It is found beside the file. */
  readonly image?: string;
}

/** The options of `Atlases.grid`. */
export interface GridOptions extends AtlasOptions {
  readonly frameWidth: number;
  readonly frameHeight: number;
  /** The texels left of and above the first cell, and between cells: 0 if left out. */
  readonly margin?: number;
  readonly spacing?: number;
  /** How many cells are in use: all, if left out. */
  readonly count?: number;
}

/** The options of `Atlases.pack`. */
export interface PackOptions extends AtlasOptions {
  /** How many times each picture's edge is repeated around it: 1 if left out. */
  readonly extrude?: number;
  /** The clear texels between pictures, beyond that: 2 if left out. */
  readonly padding?: number;
  /** The longest side of a page: 2048 if left out. A page is no larger than it needs to be. */
  readonly pageSize?: number;
}

/** Makes atlases. It needs the `atlases` module. Each call makes one of its own, to be disposed. */
export interface Atlases {
  /**
   * Loads TexturePacker or Aseprite JSON, and its pictures.
   *
   * @example
   * bind(Art).toAsyncResult((atlases) => atlases.load('art.json'), [Atlases])
   */
  load(path: string, options?: AtlasLoadOptions): Promise<Atlas>;
  /** Cuts a picture into equal cells, numbered across and then down. A texture stays yours to free. */
  grid(picture: string | Texture, options: GridOptions): Promise<Atlas>;
  /**
   * Packs pictures onto as few pages as it can. In a list, each path is its frame's name.
   *
   * @example
   * const art = await atlases.pack({ ship: 'ship.png', spark: pixels });
   */
  pack(
    pictures: readonly string[] | Readonly<Record<string, string | DecodedImage>>,
    options?: PackOptions,
  ): Promise<Atlas>;
}

export const Atlases = token<Atlases>('Atlases');

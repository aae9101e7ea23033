/** A rectangle of texels. */
export interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** What a picture says of its own use. */
export interface FrameMarks {
  /** In texels from its top left. */
  readonly pivot?: { readonly x: number; readonly y: number };
  /** The texels at each side that a nine-slice does not stretch. */
  readonly border?: Readonly<Record<'left' | 'top' | 'right' | 'bottom', number>>;
}

export interface FrameData extends FrameMarks {
  readonly name: string;
  /** An index of the atlas's pages. */
  readonly page: number;
  /** Where it lies on its page. */
  readonly region: Area;
  /** Whether it lies there turned a quarter clockwise. */
  readonly rotated: boolean;
  /** The size of the original picture. */
  readonly width: number;
  readonly height: number;
  /** How much was trimmed from the original's left and top. */
  readonly trimX: number;
  readonly trimY: number;
  /** In seconds. */
  readonly duration?: number;
  /** Where in its file it is, for errors. */
  readonly field?: string;
}

export interface ClipData {
  readonly name: string;
  /** Names or indices, in the order that they play. A name may belong to a related file. */
  readonly frames: readonly (string | number)[];
  readonly loop: 'repeat' | 'pingPong';
  /** How many passes it makes; each way of a ping-pong is one. */
  readonly passes: number;
}

/** A named part of the original pictures. Each key holds from its frame until the next key's. */
export interface SliceData {
  readonly name: string;
  readonly keys: readonly (FrameMarks & { readonly frame: number; readonly bounds: Area })[];
}

/** A sprite sheet's description, whichever tool wrote it. */
export interface AtlasData {
  /** The path of each page's picture, where the file gives one. */
  readonly pages: readonly (string | undefined)[];
  readonly frames: readonly FrameData[];
  readonly clips: readonly ClipData[];
  readonly slices: readonly SliceData[];
  /** The other files of a multipack. */
  readonly related: readonly string[];
  /** What the pictures were scaled by on export. */
  readonly scale: number;
}

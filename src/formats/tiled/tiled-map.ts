/** A colour is text, a file is a path, an object is its id, and a class is a record. */
export type MapProperty = string | number | boolean | MapProperties | readonly MapProperty[];

/** Tiled's custom properties, by name. */
export interface MapProperties {
  readonly [name: string]: MapProperty | undefined;
}

/** How the cells of a map are laid out. */
export type MapOrientation = 'orthogonal' | 'isometric' | 'staggered' | 'hexagonal';

export interface TiledColor {
  /** `0xRRGGBB`. */
  readonly color: number;
  readonly alpha: number;
}

export interface TiledPoint {
  readonly x: number;
  readonly y: number;
}

export interface TiledGrid {
  readonly orientation: MapOrientation;
  /** In cells. An infinite map's tiles may lie outside. */
  readonly width: number;
  readonly height: number;
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly staggerAxis: 'x' | 'y';
  readonly staggerIndex: 'odd' | 'even';
  readonly hexSide: number;
  /** Whether rows are drawn from the right, and from the bottom. */
  readonly leftward: boolean;
  readonly upward: boolean;
}

/** A Tiled map as plain data, with its tilesets and templates read in. Paths are from its folder. */
export interface TiledMap extends TiledGrid {
  readonly infinite: boolean;
  readonly className: string;
  readonly properties: MapProperties;
  readonly background: TiledColor | undefined;
  readonly parallaxOrigin: TiledPoint;
  /** By rising `firstGid`. */
  readonly tilesets: readonly TiledTileset[];
  /** Every tile, object and image layer, in or out of a group, from back to front. */
  readonly layers: readonly TiledLayer[];
  /** A group comes before those within it. */
  readonly groups: readonly TiledLayerBase[];
  readonly warnings: readonly string[];
}

export interface TiledImage {
  /** Empty if the file holds the picture itself, as `bytes`. */
  readonly path: string;
  readonly bytes: Uint8Array | undefined;
  readonly transparentColor: number | undefined;
}

export interface TiledTileset {
  readonly firstGid: number;
  /** Its own file, if it has one. */
  readonly path: string | undefined;
  readonly name: string;
  readonly properties: MapProperties;
  /** Undefined for a collection of images. */
  readonly image: TiledImage | undefined;
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly margin: number;
  readonly spacing: number;
  /** Undefined if only the image can tell. */
  readonly columns: number | undefined;
  readonly tileCount: number | undefined;
  readonly offset: TiledPoint;
  /** The point of a tile object that its position names, as shares of its size. */
  readonly objectAnchor: TiledPoint | undefined;
  readonly fitsGrid: boolean;
  readonly keepsAspect: boolean;
  /** The tiles that the file says something of, by id. */
  readonly tiles: ReadonlyMap<number, TiledTile>;
}

export interface TiledTile {
  readonly className: string;
  readonly properties: MapProperties;
  readonly image: TiledImage | undefined;
  /** The part of `image` to show. A size of 0 is the image's. */
  readonly part: TiledPoint & { readonly width: number; readonly height: number };
  /** Durations are in seconds. */
  readonly frames: readonly { readonly id: number; readonly duration: number }[];
  readonly shapes: readonly TiledObject[];
}

/** Each value is the layer's own, before its groups have their say. */
export interface TiledLayerBase {
  readonly name: string;
  readonly className: string;
  readonly properties: MapProperties;
  /** An index of the map's `groups`. */
  readonly group: number | undefined;
  readonly visible: boolean;
  readonly opacity: number;
  readonly tint: TiledColor;
  readonly offset: TiledPoint;
  readonly parallax: TiledPoint;
}

/** A block of cells, row by row. Each is a global tile id under four flags, or 0. */
export interface TiledChunk extends TiledPoint {
  readonly width: number;
  readonly height: number;
  readonly cells: Uint32Array;
}

export interface TiledTileLayer extends TiledLayerBase {
  readonly kind: 'tiles';
  readonly chunks: readonly TiledChunk[];
}

export interface TiledObjectLayer extends TiledLayerBase {
  readonly kind: 'objects';
  /** Whether objects are drawn by rising `y`, or else in the file's order. */
  readonly topDown: boolean;
  readonly objects: readonly TiledObject[];
}

export interface TiledImageLayer extends TiledLayerBase {
  readonly kind: 'image';
  readonly image: TiledImage | undefined;
  readonly repeatX: boolean;
  readonly repeatY: boolean;
}

export type TiledLayer = TiledTileLayer | TiledObjectLayer | TiledImageLayer;

export interface TiledText extends TiledColor {
  readonly text: string;
  readonly fontFamily: string;
  readonly size: number;
  readonly wrap: boolean;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly strikeout: boolean;
  readonly kerning: boolean;
  readonly align: 'left' | 'center' | 'right' | 'justify';
  readonly verticalAlign: 'top' | 'center' | 'bottom';
}

/** With what it has from its template and its tile. Isometric maps measure along their axes. */
export interface TiledObject extends TiledPoint {
  readonly id: number;
  readonly name: string;
  readonly className: string;
  readonly properties: MapProperties;
  readonly shape:
    'rectangle' | 'ellipse' | 'capsule' | 'point' | 'polygon' | 'polyline' | 'tile' | 'text';
  readonly width: number;
  readonly height: number;
  /** Radians, clockwise, about `x` and `y`. */
  readonly angle: number;
  readonly visible: boolean;
  readonly opacity: number;
  /** A tile object's global id and flags, or 0. */
  readonly cell: number;
  /** A polygon's or polyline's, from `x` and `y`. */
  readonly points: readonly TiledPoint[];
  readonly text: TiledText | undefined;
}

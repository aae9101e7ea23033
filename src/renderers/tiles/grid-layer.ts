import { asJson } from '../../errors/as-json.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import {
  FARTHEST_CELL,
  FLAG_SHIFT,
  FLIP_DIAGONAL,
  FLIP_X,
  FLIP_Y,
  GID_MASK,
  TURN_120,
} from '../../formats/tiled/cells.js';
import type { TiledTileLayer } from '../../formats/tiled/tiled-map.js';
import type { SpriteBatch } from '../../interfaces/sprite-batch.js';
import type { Tile, TileFlips, TileLayer } from '../../interfaces/tile-layers.js';
import { Layer, type MapParts } from './layer.js';
import { TilePainter } from './tile-painter.js';
import { TileStore } from './tile-store.js';

export class GridLayer extends Layer implements TileLayer {
  readonly kind = 'tiles';
  private readonly store: TileStore;
  private readonly painter: TilePainter;

  constructor(written: TiledTileLayer, parts: MapParts) {
    super(written, parts);
    this.store = new TileStore(
      parts.lattice,
      parts.catalog,
      parts.infinite ? parts.extent : undefined,
    );
    this.store.fill(written.chunks);
    this.painter = new TilePainter(this.store, parts.easel);
  }

  getTile(column: number, row: number): Tile | undefined {
    const gid = this.cellAt(column, row) & GID_MASK;
    return gid === 0 ? undefined : this.parts.catalog.get(gid);
  }

  getFlips(column: number, row: number): Required<TileFlips> {
    const flags = this.cellAt(column, row) >>> FLAG_SHIFT;
    const diagonal = (flags & FLIP_DIAGONAL) !== 0;
    return {
      flipX: (flags & FLIP_X) !== 0,
      flipY: (flags & FLIP_Y) !== 0,
      diagonal: diagonal && !this.isHexagonal,
      turns: this.isHexagonal ? Number(diagonal) + (flags & TURN_120) * 2 : 0,
    };
  }

  setTile(column: number, row: number, tile: Tile | number | undefined, flips?: TileFlips): void {
    const { infinite, lattice, catalog } = this.parts;
    const { width, height } = lattice.grid;
    const isInGrid = infinite || (column >= 0 && row >= 0 && column < width && row < height);
    if (!isInRange(column, row) || !isInGrid) {
      const rule = infinite
        ? `within ${FARTHEST_CELL} of 0`
        : `inside the map's ${width} by ${height}`;
      throw invalidArgument('A cell', rule, `${column}, ${row}`);
    }
    if (tile === undefined || tile === 0) return this.store.set(column, row, 0);
    const own = catalog.get(typeof tile === 'number' ? tile : tile.gid);
    if (typeof tile !== 'number' && own !== tile) {
      throw invalidArgument('A tile', "one of this map's", "another map's");
    }
    this.store.set(column, row, own.gid | (flips ? this.flagsOf(flips) << FLAG_SHIFT : 0));
  }

  forEach(visit: (tile: Tile, column: number, row: number) => void): void {
    const { lattice, catalog } = this.parts;
    const numbers = [...this.store.numbers];
    // Over copies, since the visitor may set tiles.
    [...this.store.lines].forEach((line, index) => {
      for (const slot of line.slots.slice(0, line.count)) {
        const gid = line.get(slot) & GID_MASK;
        if (gid === 0) continue;
        visit(
          catalog.get(gid),
          lattice.columnOf(numbers[index], slot),
          lattice.rowOf(numbers[index], slot),
        );
      }
    });
  }

  protected paint(batch: SpriteBatch): void {
    this.painter.paint(batch);
  }

  private get isHexagonal(): boolean {
    return this.parts.lattice.grid.orientation === 'hexagonal';
  }

  private cellAt(column: number, row: number): number {
    return isInRange(column, row) ? this.store.get(column, row) : 0;
  }

  private flagsOf(flips: TileFlips): number {
    checkOptionNames('setTile', flips, ['flipX', 'flipY', 'diagonal', 'turns']);
    const { flipX, flipY, diagonal, turns = 0 } = flips;
    if (this.isHexagonal ? diagonal || (turns & 3) !== turns : turns !== 0) {
      const rule = this.isHexagonal ? '0 to 3 turns, with no diagonal,' : 'without turns';
      throw invalidArgument('Flips', `${rule} on this map`, asJson(flips));
    }
    const turned = (diagonal || turns & 1 ? FLIP_DIAGONAL : 0) | (turns & 2 ? TURN_120 : 0);
    return (flipX ? FLIP_X : 0) | (flipY ? FLIP_Y : 0) | turned;
  }
}

function isInRange(column: number, row: number): boolean {
  if (!Number.isInteger(column) || !Number.isInteger(row)) {
    throw invalidArgument('A cell', 'two whole numbers, as worldToCell gives', `${column}, ${row}`);
  }
  return Math.abs(column) <= FARTHEST_CELL && Math.abs(row) <= FARTHEST_CELL;
}

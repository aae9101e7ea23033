import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { Mesh } from '../../geometry/mesh.js';
import type { CompressedTransfer, ShLight } from '../../radiance/transfer.js';
import { PbrEffect } from '../pbr/pbr-effect.js';
import type { StockOptions } from '../stock/stock-material.js';
import { checkShLight, checkTransfer, checkTransferFits } from './check-transfer.js';

/** In the order that the shader numbers them. */
export const RADIANCE_VIEWS = ['lit', 'clusters', 'superclusters'] as const;
const DRAWINGS = ['oneCall', 'bySupercluster'] as const;

/** What a `RadianceEffect` shows: the lit surface, or a colour for each cluster or supercluster. */
export type RadianceView = (typeof RADIANCE_VIEWS)[number];
/** How a `RadianceEffect` is drawn. The picture is the same. */
export type RadianceDrawing = (typeof DRAWINGS)[number];
/** A transfer, and any other property of a `RadianceEffect`. */
export type RadianceOptions = StockOptions<RadianceEffect> & { transfer: CompressedTransfer };

const PROPERTIES = [
  ...['transfer', 'light', 'view', 'drawing', 'clustersPerSupercluster'],
  ...['alphaMode', 'doubleSided'],
];

/**
 * A matt `PbrEffect` with baked self-shadowing and bounced light, relit in each frame by the scene's
 * `Environment` and lights. It has no use for `metallic`, `roughness`, or a normal or occlusion map.
 * It needs the `radianceTransfer` module.
 *
 * @example
 * const stone = new RadianceEffect({ transfer, baseColor: linearRgb(0xe0d8c8) });
 * entity.add(new MeshInstance(mesh, stone));
 */
export class RadianceEffect extends PbrEffect {
  /** @internal */
  readonly drawnBy = 'radianceTransfer';
  #transfer: CompressedTransfer;
  #light: ShLight | undefined;
  #view: RadianceView = 'lit';
  #drawing: RadianceDrawing = 'oneCall';
  #clustersPerSupercluster = 16;

  constructor(options: RadianceOptions) {
    super();
    this.#transfer = checkTransfer((Object(options) as RadianceOptions).transfer);
    const known = [...PROPERTIES, 'state', ...this.effect.parameters.keys()];
    checkOptionNames('RadianceEffect', options, known);
    const { doubleSided, ...rest } = options;
    this.configure({ ...rest, doubleSided }, PROPERTIES);
  }

  /** Its arrays are copied to the GPU when it is first drawn, so replace it rather than change it. */
  get transfer(): CompressedTransfer {
    return this.#transfer;
  }
  set transfer(transfer: CompressedTransfer) {
    this.#transfer = checkTransfer(transfer);
  }

  /** In world space, in place of the scene's. It is read in each frame, so write to it freely. */
  get light(): ShLight | undefined {
    return this.#light;
  }
  set light(light: ShLight | undefined) {
    this.#light = light === undefined ? light : checkShLight(light);
  }

  get view(): RadianceView {
    return this.#view;
  }
  set view(view: RadianceView) {
    this.#view = checkChoice('view', RADIANCE_VIEWS, view);
  }

  get drawing(): RadianceDrawing {
    return this.#drawing;
  }
  set drawing(drawing: RadianceDrawing) {
    this.#drawing = checkChoice('drawing', DRAWINGS, drawing);
  }

  /** The most clusters that are grouped into one. 16 at first. */
  get clustersPerSupercluster(): number {
    return this.#clustersPerSupercluster;
  }
  set clustersPerSupercluster(count: number) {
    if (!Number.isInteger(count) || count < 1) {
      const what = "A RadianceEffect's clustersPerSupercluster";
      throw invalidArgument(what, 'a whole number above 0', count);
    }
    this.#clustersPerSupercluster = count;
  }

  /** @internal */
  checkMesh(mesh: Mesh): void {
    checkTransferFits(this.#transfer, mesh);
  }

  /** @internal */
  protected override blank(): this {
    const { transfer, light, view, drawing, clustersPerSupercluster } = this;
    const Kind = this.constructor as new (options: RadianceOptions) => this;
    return new Kind({ transfer, light, view, drawing, clustersPerSupercluster });
  }
}

function checkChoice<Choice>(name: string, choices: readonly Choice[], choice: Choice): Choice {
  if (choices.includes(choice)) return choice;
  throw invalidArgument(`A RadianceEffect's ${name}`, `one of ${choices.join(', ')}`, choice);
}

import { toColor } from './arguments.js';
import type { DeviceState } from './device-state.js';
import type { PassRecord } from './frame-record.js';
import { fail, requireBetween, requireSame } from './misuse.js';
import type { MockTextureView } from './mock-texture-view.js';
import { acceptView } from './mock-texture.js';
import { checkTargetLimits, describeTargets } from './target-layout.js';
import { encodeColor, encodeDepth, type TexelImage } from './texel-image.js';
import type { Aspect } from './texture-formats.js';

/** One aspect of one attached view, and what the pass does to it. */
interface Attachment {
  readonly view: MockTextureView;
  readonly aspect: Aspect;
  readonly image: TexelImage;
  readonly readOnly?: boolean;
  readonly loadOp?: GPULoadOp;
  readonly storeOp?: GPUStoreOp;
  readonly clearTexel?: Uint8Array;
  /** For a resolve target, where its texels come from. */
  readonly resolves?: TexelImage;
}

/** The checked attachments of a render pass. */
export class RenderTargets {
  readonly attachments: Attachment[] = [];
  readonly record: PassRecord;
  /** As `describeTargets` words it. */
  readonly layout: string;
  readonly width: number;
  readonly height: number;

  constructor(
    private readonly owner: DeviceState,
    { label = '', colorAttachments, depthStencilAttachment }: GPURenderPassDescriptor,
  ) {
    const given = [...colorAttachments];
    const colors = given.map((color) => (color ? this.#addColor(color) : undefined));
    const depth = depthStencilAttachment && this.#addDepthStencil(depthStencilAttachment);

    const first = this.attachments.at(0)?.view ?? fail('there is no attachment');
    const samples = first.texture.sampleCount;
    [this.width, this.height] = first.texture.levelSize(first.baseLevel);
    for (const { view, resolves } of this.attachments) {
      const [width, height] = view.texture.levelSize(view.baseLevel);
      requireSame(
        `the size of ${view.title}`,
        `${width}x${height}`,
        `${this.width}x${this.height}`,
      );
      const wanted = resolves ? 1 : samples;
      requireSame(`the sample count of ${view.title}`, view.texture.sampleCount, wanted);
    }

    const layout = { colors: colors.map((it) => it?.format), depthStencil: depth?.format, samples };
    checkTargetLimits(owner, layout);
    this.layout = describeTargets(layout);
    const main = given.find(Boolean);
    this.record = {
      label,
      color: colors.flatMap((view) => view?.texture ?? []),
      resolve: this.attachments.flatMap(({ view, resolves }) => (resolves ? view.texture : [])),
      depth: depth?.texture,
      clear: main?.loadOp === 'clear' ? toColor(main.clearValue) : undefined,
    };
  }

  isReadOnly(aspect: Aspect): boolean {
    return this.attachments.some((it) => it.aspect === aspect && it.readOnly);
  }

  /** All that a pass does to its targets, given that it draws nothing. */
  clearAndResolve(): void {
    for (const { image, loadOp, clearTexel, resolves } of this.attachments) {
      if (loadOp === 'clear') image.clear(clearTexel);
      if (resolves) image.copyFrom(resolves);
    }
    for (const { image, storeOp } of this.attachments) if (storeOp === 'discard') image.clear();
  }

  #addColor(attachment: GPURenderPassColorAttachment): MockTextureView {
    const { loadOp, storeOp, depthSlice, resolveTarget } = attachment;
    const view = this.#accept(attachment.view);
    if (view.aspects[0] !== 'color') fail(`${view.title} is no colour texture`);
    if ((view.dimension === '3d') !== (depthSlice !== undefined)) {
      fail(`${view.title} needs a depthSlice if it is 3d, and only then`);
    }
    const [, , slices] = view.texture.levelSize(view.baseLevel);
    requireBetween(`the depthSlice of ${view.title}`, depthSlice ?? 0, 0, slices - 1);
    const clearTexel = encodeColor(view.format, toColor(attachment.clearValue));
    const image = this.#add({ view, aspect: 'color', loadOp, storeOp, clearTexel }, depthSlice);

    if (resolveTarget) {
      const target = this.#accept(resolveTarget);
      if (view.texture.sampleCount === 1) fail(`${view.title} has no samples to resolve`);
      requireSame(`the format of ${target.title}`, target.format, view.format);
      if (!target.info.resolvable) fail(`${target.format} cannot be resolved`);
      this.#add({ view: target, aspect: 'color', resolves: image });
    }
    return view;
  }

  #addDepthStencil(attachment: GPURenderPassDepthStencilAttachment): MockTextureView {
    const { depthClearValue = NaN, stencilClearValue = 0 } = attachment;
    const view = this.#accept(attachment.view);
    if (view.aspects[0] === 'color') fail(`${view.title} is no depth or stencil texture`);
    if (view.format !== view.texture.format) fail(`${view.title} must have every aspect`);
    if (attachment.depthLoadOp === 'clear') {
      requireBetween('depthClearValue', depthClearValue, 0, 1);
    }

    for (const aspect of ['depth', 'stencil'] as const) {
      const readOnly = attachment[`${aspect}ReadOnly`];
      const loadOp = attachment[`${aspect}LoadOp`];
      const storeOp = attachment[`${aspect}StoreOp`];
      const present = view.aspects.includes(aspect);
      if (present && !readOnly) {
        if (!loadOp || !storeOp) fail(`${view.title} needs ${aspect}LoadOp and ${aspect}StoreOp`);
      } else if (loadOp ?? storeOp) {
        fail(`${view.title} has no writable ${aspect}, so it takes no ${aspect} load or store`);
      }
      const clearTexel =
        aspect === 'depth'
          ? encodeDepth(view.format, depthClearValue)
          : Uint8Array.of(stencilClearValue);
      if (present) this.#add({ view, aspect, readOnly, loadOp, storeOp, clearTexel });
    }
    return view;
  }

  #accept(given: GPUTexture | GPUTextureView): MockTextureView {
    const view = acceptView(this.owner, given);
    view.requireUsage('RENDER_ATTACHMENT');
    requireSame(`the mip level count of ${view.title}`, view.levels, 1);
    requireSame(`the layer count of ${view.title}`, view.layers, 1);
    return view;
  }

  #add(attachment: Omit<Attachment, 'image'>, depthSlice?: number): TexelImage {
    const { view, aspect } = attachment;
    const image = view.texture.image(aspect, view.baseLevel, depthSlice ?? view.baseLayer);
    if (this.attachments.some((it) => it.image === image)) fail(`${view.title} is attached twice`);
    this.attachments.push({ ...attachment, image });
    return image;
  }
}

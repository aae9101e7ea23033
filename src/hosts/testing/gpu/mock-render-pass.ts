import { requireFinite, toColor, unsigned } from './arguments.js';
import type { DrawRecord, RectRecord } from './frame-record.js';
import { fail, notMocked, requireBetween } from './misuse.js';
import type { MockBindGroup } from './mock-bind-group.js';
import { MockBuffer } from './mock-buffer.js';
import { MockPass, resourcesOf } from './mock-pass.js';
import { MockRenderPipeline } from './mock-pipelines.js';
import { OcclusionQueries } from './occlusion-queries.js';
import { writesStencil } from './render-state-rules.js';
import { RenderTargets } from './render-targets.js';
import { UsageScope } from './usage-scope.js';
import { VertexInput } from './vertex-input.js';

type DrawCounts = Pick<
  DrawRecord,
  'count' | 'instances' | 'first' | 'baseVertex' | 'firstInstance'
>;
type DrawKind = Pick<DrawRecord, 'indexed' | 'indirect'>;

export class MockRenderPass extends MockPass implements GPURenderPassEncoder {
  readonly __brand = 'GPURenderPassEncoder';
  readonly #scope = new UsageScope();
  readonly #input = new VertexInput();
  readonly #occlusion = new OcclusionQueries();
  #attached: RenderTargets | undefined;
  #pipeline: MockRenderPipeline | undefined;
  #scissor: RectRecord | undefined;
  #viewport: RectRecord | undefined;

  /** Apart from the constructor, because a bad descriptor must still give a pass. */
  begin(descriptor: GPURenderPassDescriptor): void {
    const { owner, commands } = this;
    const targets = new RenderTargets(owner, descriptor);
    for (const { view, aspect, readOnly } of targets.attachments) {
      commands.use(view.texture);
      this.#scope.addView(view, aspect, readOnly ? 'read' : 'attached');
    }
    commands.useTimestamps(descriptor.timestampWrites);
    const { occlusionQuerySet } = descriptor;
    if (occlusionQuerySet) commands.use(this.#occlusion.attach(owner, occlusionQuerySet));
    commands.work.push(() => {
      targets.clearAndResolve();
      owner.recorder.current?.passes.push(targets.record);
    });
    this.#attached = targets;
  }

  setPipeline(given: GPURenderPipeline): undefined {
    this.encode('setPipeline', () => {
      const pipeline = this.owner.accept(given, MockRenderPipeline);
      const { title, targets } = pipeline;
      const { depthStencil } = pipeline.descriptor;
      if (targets !== this.#targets.layout) {
        fail(`${title} is for ${targets}, but the pass has ${this.#targets.layout}`);
      }
      if (depthStencil?.depthWriteEnabled && this.#targets.isReadOnly('depth')) {
        fail(`${title} writes depth, which is read-only in this pass`);
      }
      if (depthStencil && writesStencil(depthStencil) && this.#targets.isReadOnly('stencil')) {
        fail(`${title} writes stencil, which is read-only in this pass`);
      }
      this.#pipeline = pipeline;
    });
  }

  setVertexBuffer(slot: number, given?: GPUBuffer | null, offset = 0, size?: number): undefined {
    this.encode('setVertexBuffer', () => {
      this.owner.requireIndexBelow('maxVertexBuffers', 'the slot', unsigned('slot', slot));
      this.#input.setVertices(slot, given ? this.#read(given) : undefined, offset, size);
    });
  }

  setIndexBuffer(given: GPUBuffer, format: GPUIndexFormat, offset = 0, size?: number): undefined {
    this.encode('setIndexBuffer', () => {
      this.#input.setIndices(this.#read(given), format, offset, size);
    });
  }

  draw(count: number, instances = 1, first = 0, firstInstance = 0): undefined {
    const counts = wholeCounts({ count, instances, first, baseVertex: 0, firstInstance });
    this.encode('draw', () => this.#drawDirect(false, counts));
  }

  drawIndexed(
    count: number,
    instances = 1,
    first = 0,
    baseVertex = 0,
    firstInstance = 0,
  ): undefined {
    const counts = wholeCounts({ count, instances, first, baseVertex, firstInstance });
    this.encode('drawIndexed', () => this.#drawDirect(true, counts));
  }

  drawIndirect(buffer: GPUBuffer, offset: number): undefined {
    this.encode('drawIndirect', () => this.#drawIndirect(false, buffer, offset));
  }

  drawIndexedIndirect(buffer: GPUBuffer, offset: number): undefined {
    this.encode('drawIndexedIndirect', () => this.#drawIndirect(true, buffer, offset));
  }

  setViewport(
    x: number,
    y: number,
    width: number,
    height: number,
    near: number,
    far: number,
  ): undefined {
    requireFinite('A viewport', [x, y, width, height, near, far]);
    this.encode('setViewport', () => {
      // Unlike a scissor, a viewport may reach past the target.
      const most = this.owner.limits.maxTextureDimension2D;
      requireBetween('the width', width, 0, most);
      requireBetween('the height', height, 0, most);
      requireBetween('x', x, -2 * most, 2 * most - 1 - width);
      requireBetween('y', y, -2 * most, 2 * most - 1 - height);
      requireBetween('maxDepth', far, 0, 1);
      requireBetween('minDepth', near, 0, far);
      this.#viewport = { x, y, width, height };
    });
  }

  setScissorRect(...sides: [x: number, y: number, width: number, height: number]): undefined {
    const [x, y, width, height] = sides.map((side) => unsigned('A side of a scissor', side));
    this.encode('setScissorRect', () => {
      requireBetween('the right edge', x + width, 0, this.#targets.width);
      requireBetween('the bottom edge', y + height, 0, this.#targets.height);
      this.#scissor = { x, y, width, height };
    });
  }

  setBlendConstant(color: GPUColorDict | Iterable<number>): undefined {
    this.encode('setBlendConstant', () => toColor(color));
  }

  setStencilReference(reference: number): undefined {
    this.encode('setStencilReference', () => unsigned('reference', reference));
  }

  beginOcclusionQuery(index: number): undefined {
    this.encode('beginOcclusionQuery', () => this.#occlusion.begin(index));
  }

  endOcclusionQuery(): undefined {
    this.encode('endOcclusionQuery', () => this.#occlusion.end());
  }

  executeBundles(): never {
    throw notMocked('render bundles');
  }

  protected override onGroupSet(group: MockBindGroup): void {
    this.#scope.addGroup(group);
  }

  protected override onEnd(): void {
    this.#occlusion.requireNoneOpen();
  }

  get #targets(): RenderTargets {
    return this.#attached ?? fail('the pass did not begin');
  }

  #read(given: GPUBuffer): MockBuffer {
    const buffer = this.commands.use(this.owner.accept(given, MockBuffer));
    this.#scope.addBuffer(buffer, 'read');
    return buffer;
  }

  #drawDirect(indexed: boolean, counts: DrawCounts): void {
    const end = counts.first + counts.count;
    const instanceEnd = counts.firstInstance + counts.instances;
    this.#draw({ indexed, indirect: false }, end, instanceEnd, () => counts);
  }

  #drawIndirect(indexed: boolean, given: GPUBuffer, offset: number): void {
    const length = indexed ? 5 : 4;
    const buffer = this.#read(this.acceptIndirect(given, offset, length));
    this.#draw({ indexed, indirect: true }, 0, 0, () => {
      const words = buffer.wordsAt(offset, length);
      const [count, instances, first] = words;
      const baseVertex = indexed ? words[3] | 0 : 0;
      return { count, instances, first, baseVertex, firstInstance: words[length - 1] };
    });
  }

  #draw(kind: DrawKind, end: number, instanceEnd: number, counts: () => DrawCounts): void {
    const pipeline = this.#pipeline ?? fail('no pipeline is set');
    const groups = this.groupsFor(pipeline);
    if (kind.indexed) this.#input.requireIndices(pipeline, end);
    this.#input.requireVertices(pipeline, kind.indexed ? 0 : end, instanceEnd);

    const { record: pass, width, height } = this.#targets;
    const whole = { x: 0, y: 0, width, height };
    const scissor = this.#scissor ?? whole;
    const viewport = this.#viewport ?? whole;
    this.commands.work.push(() => {
      this.owner.recorder.current?.draws.push({
        pipeline: pipeline.label,
        descriptor: pipeline.descriptor,
        pass,
        scissor,
        viewport,
        ...kind,
        ...counts(),
        ...resourcesOf(groups),
      });
    });
  }
}

function wholeCounts(given: DrawCounts): DrawCounts {
  requireFinite('baseVertex', [given.baseVertex]);
  return {
    count: unsigned('The count', given.count),
    instances: unsigned('instanceCount', given.instances),
    first: unsigned('The first vertex or index', given.first),
    baseVertex: Math.trunc(given.baseVertex),
    firstInstance: unsigned('firstInstance', given.firstInstance),
  };
}

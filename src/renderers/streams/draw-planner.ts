import { draws } from '../../effects/streams/primitives.js';
import { MortiseError } from '../../errors/mortise-error.js';
import type { Material, MaterialPass } from '../../interfaces/material.js';
import type { StreamSource } from '../../interfaces/streams.js';
import type { View } from '../meshes/view.js';
import type { Feeds } from './feeds.js';
import type { Loan, ScratchStreams } from './scratch-streams.js';
import { hasStage } from './stage-pass.js';
import { StageRun, type StageRunner } from './stage-runner.js';
import { StreamJob } from './stream-job.js';
import type { Described, Feed } from './stream-layout.js';
import type { StreamLook, StreamLooks } from './stream-looks.js';

/** A job to draw, with what has been made ready for each pass of its material. */
export class StreamDraw extends StreamJob {
  /** None for a pass that is left out. */
  readonly looks: (StreamLook | undefined)[] = [];
  /** What a pass's stage emitted. */
  readonly loans: (Loan | undefined)[] = [];
  lit = false;
}

/** Does all that a draw needs before its render pass begins: links it, and runs its stages. */
export class DrawPlanner {
  readonly #run = new StageRun();

  constructor(
    private readonly feeds: Feeds,
    private readonly looks: StreamLooks,
    private readonly scratch: ScratchStreams,
    private readonly runner: StageRunner,
  ) {}

  plan(draw: StreamDraw, view: View): void {
    const { effect, passes } = checkDraws(draw.material);
    const run = this.#run;
    draw.lit = false;
    for (let at = 0; at < passes.length; at++) {
      const pass = passes[at];
      draw.looks[at] = draw.loans[at] = undefined;
      if (!draws(pass)) continue;
      const source = this.feeds.of(draw.source, pass.stream?.input, pass.stream?.adjacency);
      const look = this.looks.get(effect, pass, this.#drawn(pass, source), view.target);
      if (look.program.failure) continue;
      if (hasStage(pass)) {
        run.pass = pass;
        run.source = source;
        run.targets = (draw.loans[at] = this.scratch.borrow(pass.stream, source)).targets;
        if (!this.runner.run(draw, run, view)) continue;
      }
      draw.looks[at] = look;
      draw.lit ||= look.lit;
    }
  }

  /** Compiles in the background all that such a draw needs. */
  async prepare(
    material: Material,
    from: StreamSource,
    { target, output, mirrored }: View,
  ): Promise<void> {
    const { effect, passes } = checkDraws(material);
    const compiling = passes.filter(draws).map(async (pass) => {
      const source = this.feeds.of(from, pass.stream?.input, pass.stream?.adjacency);
      const drawn = this.#drawn(pass, source);
      const { program, states } = this.looks.get(effect, pass, drawn, target);
      await Promise.all([
        program.prepare({ ...target }, states[output][Number(mirrored)]),
        hasStage(pass) ? this.runner.prepare(material, pass, source, [drawn]) : Promise.resolve(),
      ]);
    });
    await Promise.all(compiling);
  }

  #drawn({ stream }: MaterialPass, source: Feed): Described {
    return stream ? this.scratch.describe(stream, source.layout) : source;
  }
}

function checkDraws(material: Material): Material {
  if (material.passes.some(draws)) return material;
  const problem = `The technique "${material.technique}" of effect "${material.effect.name}" only records a stream`;
  throw new MortiseError('invalid-argument', `${problem}. Choose one that draws.`);
}

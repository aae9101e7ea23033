import { asJson } from '../../errors/as-json.js';
import { invalidArgument, unknownName } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { AtlasData, FrameData } from '../../formats/atlas/atlas-data.js';
import type {
  Atlas,
  AtlasOptions,
  AtlasSlice,
  SpriteClip,
  SpriteClipOptions,
} from '../../interfaces/atlases.js';
import type { Texture } from '../../interfaces/texture.js';
import { checkClip } from './check-clip.js';
import { cropFrame } from './crop-frame.js';
import { PackedFrame } from './packed-frame.js';

/** An atlas's description, less its pages. */
export type AtlasContents = Pick<AtlasData, 'frames'> & Partial<Omit<AtlasData, 'pages'>>;

const CLIP_OPTIONS = ['frames', 'durations', 'frameDuration', 'loop', 'passes'];
const MOST_NAMES_LISTED = 40;

/** The atlas that every way of making one ends in. */
export class FrameSet implements Atlas {
  readonly frames: readonly PackedFrame[];
  readonly clips: readonly SpriteClip[];
  readonly scale: number;
  private readonly indices = new Map<string, number>();

  constructor(
    readonly pages: readonly Texture[],
    private readonly contents: AtlasContents,
    { clips = {}, frameDuration = 0.1 }: AtlasOptions,
    private free: (() => void) | undefined,
  ) {
    this.scale = contents.scale ?? 1;
    this.frames = contents.frames.map((data) => new PackedFrame(pages[data.page], data));
    this.frames.forEach(({ name }, index) => {
      if (!this.indices.has(name)) this.indices.set(name, index);
    });
    const fromFile = (contents.clips ?? [])
      .filter(({ name }) => !Object.hasOwn(clips, name))
      .map(({ name, ...clip }) => [name, clip] as const);
    this.clips = [...fromFile, ...Object.entries(clips)].map(([name, clip]) =>
      this.makeClip(name, clip, frameDuration),
    );
  }

  frame(choice: string | number): PackedFrame {
    return this.frames[this.indexOf(choice)];
  }

  find(name: string): PackedFrame | undefined {
    const index = this.indices.get(name);
    return index === undefined ? undefined : this.frames[index];
  }

  clip(choice: string | number): SpriteClip {
    const { clips } = this;
    for (let at = 0; at < clips.length; at++) {
      if (choice === at || choice === clips[at].name) return clips[at];
    }
    throw unknownName('clip', String(choice), someNames(clips));
  }

  slice(name: string, frame?: string | number): AtlasSlice {
    const { slices = [] } = this.contents;
    const keys = slices.find((slice) => slice.name === name)?.keys;
    if (!keys) throw unknownName('slice', name, someNames(slices));
    const index = this.indexOf(frame ?? keys.at(0)?.frame ?? 0);
    const key = keys.findLast((one) => one.frame <= index);
    const bounds = key?.bounds ?? { x: 0, y: 0, width: 0, height: 0 };
    const data = cropFrame({ ...this.contents.frames[index], name }, bounds, key ?? {});
    return Object.assign(new PackedFrame(this.pages[data.page], data), { bounds });
  }

  dispose(): void {
    this.free?.();
    this.free = undefined;
  }

  private indexOf(choice: string | number): number {
    const index = typeof choice === 'number' ? choice : this.indices.get(choice);
    if (index === undefined) throw unknownName('frame', String(choice), someNames(this.frames));
    if (index in this.frames) return index;
    throw invalidArgument('A frame index', `a whole number below ${this.frames.length}`, index);
  }

  private makeClip(name: string, options: SpriteClipOptions, usualDuration: number): SpriteClip {
    const listed: unknown = (options as Partial<SpriteClipOptions> | undefined)?.frames;
    if (!Array.isArray(listed)) {
      throw invalidArgument(`Clip "${name}"`, '{ frames: [...] }', asJson(options));
    }
    checkOptionNames(`clip "${name}"`, options, CLIP_OPTIONS);
    const { loop, passes, frameDuration } = options;
    const indices = options.frames.map((choice) => this.indexOf(choice));
    const durationOf = ({ duration }: FrameData): number =>
      frameDuration ?? duration ?? usualDuration;
    const durations =
      options.durations ?? indices.map((at) => durationOf(this.contents.frames[at]));
    const frames = indices.map((at) => this.frames[at]);
    return checkClip({ name, frames, durations, loop, passes });
  }
}

/** An atlas may have thousands, which would bury the message. */
function someNames(items: readonly { readonly name: string }[]): string[] {
  const names = items.slice(0, MOST_NAMES_LISTED).map(({ name }) => name);
  return items.length > names.length ? [...names, `${items.length - names.length} more`] : names;
}

import type { ClipPlayer } from './clip-player.js';
import { DROP_FOLDER, type Drop, type DroppedFile } from './drop.js';
import type { ModelStand } from './model-stand.js';
import type { Sky } from './sky.js';

export interface Note {
  readonly level: 'warning' | 'error';
  readonly text: string;
}

/** Opens what the user gives it, and keeps what there is to say about that. */
export class Viewer {
  /** The file name of the model on show. */
  title = '';
  /** About the latest drop. It is a new array each time that it changes. */
  notes: readonly Note[] = [];
  loading = false;
  private queue = Promise.resolve();

  constructor(
    private readonly drop: Drop,
    private readonly stand: ModelStand,
    private readonly sky: Sky,
    private readonly player: ClipPlayer,
  ) {}

  async openOwnArt(): Promise<void> {
    await Promise.all([this.showModel('art/orrery.glb'), this.sky.show('art/evening.hdr')]);
  }

  /** Drops take turns, so the last one is what stays. It never rejects: failures become notes. */
  open(files: readonly DroppedFile[] | Promise<readonly DroppedFile[]>): Promise<void> {
    return (this.queue = this.queue.then(async () => {
      this.loading = true;
      this.notes = [];
      await this.attempt(async () => this.showDrop(await files));
      this.drop.files = [];
      this.loading = false;
    }));
  }

  private async showDrop(files: readonly DroppedFile[]): Promise<void> {
    this.drop.files = files;
    const model = this.choose(files, /\.(glb|gltf|dae|x|obj)$/i);
    const panorama = this.choose(files, /\.hdr$/i);
    if (!model && !panorama) {
      throw new Error('There is no .glb, .gltf, .dae, .x, .obj or .hdr among those files.');
    }
    if (model) await this.attempt(() => this.showModel(model));
    if (panorama) await this.sky.show(panorama);
  }

  private async showModel(path: string): Promise<void> {
    const { warnings } = await this.stand.show(path);
    this.player.attach(this.stand.animator);
    this.title = path.replace(/.*\//, '');
    for (const warning of warnings) this.note('warning', warning);
  }

  private choose(files: readonly DroppedFile[], kind: RegExp): string | undefined {
    const paths = files
      .map(({ path }) => path)
      .filter((path) => kind.test(path))
      .sort();
    if (paths.length > 1) {
      this.note('warning', `Chose "${paths[0]}", the first of ${paths.length}.`);
    }
    return paths.length > 0 ? DROP_FOLDER + paths[0] : undefined;
  }

  private async attempt(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.note('error', error instanceof Error ? error.message : String(error));
    }
  }

  private note(level: Note['level'], text: string): void {
    this.notes = [...this.notes, { level, text }];
  }
}

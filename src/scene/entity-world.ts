import { MortiseError } from '../errors/mortise-error.js';
import type { ComponentTypes, Query, World } from '../interfaces/world.js';
import { LiveQuery } from './live-query.js';
import { checkType, SceneEntity, type EntityOwner } from './scene-entity.js';
import { ScriptRunner, type Attachment } from './script-runner.js';
import { TransformStore } from './transform-store.js';
import type { Guard } from './guard.js';

export class EntityWorld implements World, EntityOwner {
  readonly transforms = new TransformStore();
  readonly scripts: ScriptRunner;
  size = 0;
  private readonly bySlot: (SceneEntity | undefined)[] = [];
  readonly queries: LiveQuery[] = [];
  /** Destroyed but still readable; parents come before their children. */
  private readonly doomed: SceneEntity[] = [];
  private holds = 0;
  private nextId = 1;
  private disposed = false;

  constructor(guard: Guard) {
    this.scripts = new ScriptRunner(guard);
  }

  create(name = 'entity'): SceneEntity {
    if (this.disposed) {
      const advice = 'Use the factory or world of the current scene.';
      throw new MortiseError('disposed', `Cannot create "${name}": its scene has ended. ${advice}`);
    }
    const slot = this.transforms.allocate();
    const entity = new SceneEntity(this, slot, this.nextId++, name);
    this.bySlot[slot] = entity;
    this.size++;
    for (const query of this.queries) if (query.types.length === 0) query.review(entity);
    return entity;
  }

  query<Components extends readonly object[]>(
    ...types: ComponentTypes<Components>
  ): Query<Components> {
    let query = this.queries.find(
      (known) =>
        known.types.length === types.length && known.types.every((type, at) => type === types[at]),
    );
    if (!query) {
      query = new LiveQuery(types.map(checkType));
      this.queries.push(query);
      for (const entity of this.living()) query.review(entity);
    }
    return query as unknown as Query<Components>;
  }

  at(slot: number): SceneEntity {
    return this.bySlot[slot] as SceneEntity;
  }

  attached(entity: SceneEntity, attachment: Attachment): void {
    if (entity.alive) this.scripts.add(attachment);
    this.review(entity, attachment.component);
  }

  detached(entity: SceneEntity, attachment: Attachment): void {
    if (attachment.state === 'active') this.scripts.halt(attachment);
    this.review(entity, attachment.component);
    this.scripts.dispose(attachment);
  }

  destroy(root: SceneEntity): void {
    const { doomed } = this;
    this.hold();
    for (let next = doomed.push(root) - 1; next < doomed.length; next++) {
      const entity = doomed[next];
      entity.alive = false;
      this.size--;
      for (const query of this.queries) query.drop(entity);
      for (const attachment of entity.attachments) this.scripts.halt(attachment);
      if (this.transforms.hasChildren(entity.slot)) {
        for (const child of entity.children) doomed.push(child);
      }
    }
    this.release();
  }

  /** Keeps destroyed entities readable until the matching `release`. */
  hold(): void {
    this.holds++;
  }

  release(): void {
    try {
      if (this.holds === 1 && this.doomed.length > 0) this.sweep();
    } finally {
      this.holds--;
    }
  }

  /** Destroys every entity, the newest first. */
  clear(): void {
    this.hold();
    for (const entity of this.living()) entity.destroy();
    this.release();
  }

  dispose(): void {
    this.disposed = true;
    this.clear();
  }

  private review(entity: SceneEntity, changed: object): void {
    if (!entity.alive) return;
    for (const query of this.queries) if (query.concerns(changed)) query.review(entity);
  }

  private living(): SceneEntity[] {
    const living = this.bySlot.filter((entity): entity is SceneEntity => entity?.alive === true);
    return living.sort((a, b) => a.id - b.id);
  }

  private sweep(): void {
    const { doomed } = this;
    // Every hook runs before any slot is freed, so a `dispose` can read what died with it.
    for (let done = 0; done < doomed.length;) {
      const end = doomed.length;
      for (let index = end - 1; index >= done; index--) this.disposeComponents(doomed[index]);
      done = end;
    }
    for (const entity of doomed) {
      this.transforms.free(entity.slot);
      this.bySlot[entity.slot] = undefined;
      entity.expire();
    }
    doomed.length = 0;
  }

  private disposeComponents({ attachments }: SceneEntity): void {
    for (let index = attachments.length - 1; index >= 0; index--) {
      this.scripts.dispose(attachments[index]);
    }
  }
}

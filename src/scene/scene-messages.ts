import { codeOf, invalidArgument } from '../errors/mortise-error.js';
import type { Entity } from '../interfaces/entity.js';
import type { Messages } from '../interfaces/messages.js';
import { ownerOf, type Guard } from './guard.js';
import { SceneEntity } from './scene-entity.js';

export class SceneMessages implements Messages {
  constructor(private readonly guard: Guard) {}

  send(entity: Entity, method: string, ...values: unknown[]): void {
    if (!(entity instanceof SceneEntity)) {
      throw invalidArgument(`The receiver of ${method}`, 'an entity', typeof entity);
    }
    for (const { component, state } of entity.attachments) {
      const listener: unknown = Reflect.get(component, method);
      if (state !== 'active' || typeof listener !== 'function') continue;
      const report = (error: unknown): void => {
        if (codeOf(error) === 'cancelled') return;
        this.guard.report(error, component, method, ownerOf(entity));
      };
      try {
        const result: unknown = listener.apply(component, values);
        if (result instanceof Promise) result.catch(report);
      } catch (error) {
        report(error);
      }
    }
  }
}

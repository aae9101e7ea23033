import { Logger } from '../../interfaces/logger.js';
import { Systems, type System } from '../../interfaces/system.js';
import type { Query } from '../../interfaces/world.js';
import { EntityWorld } from '../../scene/entity-world.js';
import { contribute } from '../../wiring/bind.js';
import { defineModule } from '../../wiring/module.js';
import { componentModules } from './component-modules.js';

interface Unserved {
  readonly owners: Query<[object]>;
  readonly name: string;
  readonly module: string;
}

/** A module finds its components by a query, so a class that no query asks for has no module. */
class MissingModules implements System {
  #unserved: Unserved[] | undefined;

  constructor(
    private readonly world: EntityWorld,
    private readonly logger: Logger,
  ) {}

  beforeDraw(): void {
    // Only by now has every service of the scene made its queries.
    const unserved = (this.#unserved ??= this.#findUnserved());
    for (let at = unserved.length - 1; at >= 0; at--) {
      if (unserved[at].owners.size === 0) continue;
      const [{ name, module }] = unserved.splice(at, 1);
      this.logger.warnOnce(
        `An entity's ${name} does nothing without its module. Add ${module} to your module's needs.`,
      );
    }
  }

  #findUnserved(): Unserved[] {
    const { world } = this;
    const served = new Set(world.queries.flatMap(({ types }) => types));
    return componentModules
      .filter(([type]) => !served.has(type))
      .map(([type, name, module]) => ({ owners: world.query(type), name, module }));
  }
}

/**
 * Warns of a component whose module is not listed. It loads every component's class, so only the
 * test and Node hosts and the inspector include it, and a shipped game does not.
 */
export const moduleCheck = defineModule({
  name: 'module check',
  bindings: [contribute(Systems).toClass(MissingModules, [EntityWorld, Logger]).perScene()],
});

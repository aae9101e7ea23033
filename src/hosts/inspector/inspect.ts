import { MortiseError } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { Engine } from '../../interfaces/engine.js';
import type { Inspector } from '../../interfaces/inspector.js';
import { EngineInspector } from './engine-inspector.js';
import { Attached, inspection } from './inspection.js';
import { Overlay } from './overlay/overlay.js';

/** The options of `inspect`. */
export interface InspectOptions {
  /** Whether it starts open: false, if left out. */
  readonly open?: boolean;
  /** The `code` of the key that opens and closes it: `'F2'`, if left out. */
  readonly key?: string;
  /** Where the overlay goes: the page's body, if left out. */
  readonly parent?: Element;
}

/**
 * Attaches the inspector to an engine that has the `inspection` module. Where there is no DOM, it
 * shows nothing, and gives the data all the same.
 *
 * @example
 * const engine = await createEngine({ host, modules: [game, inspection] });
 * inspect(engine, { open: true });
 */
export function inspect(engine: Engine, options: InspectOptions = {}): Inspector {
  checkOptionNames('inspect', options, ['open', 'key', 'parent']);
  const { open = false, key = 'F2' } = options;
  if (!engine.graph.nodes.some(({ origin }) => origin === inspection.name)) {
    const advice = "Add inspection, from 'mortise/inspector', to createEngine's modules.";
    throw new MortiseError('wiring', `This engine cannot be inspected. ${advice}`);
  }
  const attached = engine.get(Attached);
  attached.inspector?.dispose();
  const inspector = (attached.inspector = new EngineInspector(engine));
  const parent = options.parent ?? (globalThis as { document?: Document }).document?.body;
  if (parent) inspector.view = new Overlay(inspector, parent, key);
  inspector.open = open;
  return inspector;
}

import type { Lifetime, Recipe } from './binding.js';
import type { Declaration } from './declarations.js';
import { isList, nameOf, type ServiceId } from './token.js';

/** One thing to make: a service, an item of a list, a whole list, or a layer of a wrapped service. */
export interface PlanNode {
  /** Its identifier in the container. Tokens point at these, so wrapping and hiding move nothing. */
  readonly key: ServiceId;
  readonly name: string;
  readonly provider: string;
  readonly origin: string;
  readonly lifetime: Lifetime;
  readonly recipe: Recipe;
  /** Tokens, which are looked up in the node's scope, or other nodes. */
  readonly needs: readonly (ServiceId | PlanNode)[];
}

/** What one container holds: the engine's services, or those of one scene. */
export class ScopePlan {
  /** In the order they were declared. */
  readonly nodes: PlanNode[] = [];
  /** The node that answers for each token bound in this scope. */
  readonly bound = new Map<ServiceId, PlanNode>();
  readonly #items: Map<ServiceId, readonly { node: PlanNode; rank: number }[]>;

  /**
   * @param declarations Those that live in this scope, and every wrapper that could apply to it.
   * @param lists Every list token that the game mentions.
   */
  constructor(
    declarations: readonly (Declaration & { rank: number })[],
    lists: ReadonlySet<ServiceId>,
    readonly parent?: ScopePlan,
  ) {
    this.#items = new Map(parent ? parent.#items : []);
    for (const declaration of declarations) {
      const { role, token, rank } = declaration;
      if (role === 'service') this.bound.set(token, this.#add(declaration));
      if (role === 'contribution') {
        const node = this.#add(declaration, `${nameOf(token)}[${declaration.provider}]`);
        this.#items.set(token, [...(this.#items.get(token) ?? []), { node, rank }]);
      }
    }
    for (const list of lists) this.#addList(list);
    for (const declaration of declarations) {
      if (declaration.role === 'wrapper') this.#addWrapper(declaration);
    }
  }

  get lifetime(): Lifetime {
    return this.parent ? 'scene' : 'engine';
  }

  find(need: ServiceId | PlanNode): PlanNode | undefined {
    return typeof need === 'object' ? need : (this.bound.get(need) ?? this.parent?.find(need));
  }

  /** The nodes that `node` needs, less any that are missing. */
  dependenciesOf(node: PlanNode): PlanNode[] {
    return node.needs.flatMap((need) => this.find(need) ?? []);
  }

  /** Whether `node` is made by this scope rather than inherited from the engine's. */
  owns(node: PlanNode): boolean {
    return node.lifetime === this.lifetime;
  }

  /** This scope's nodes in declaration order, but each after what it needs. */
  buildOrder(): PlanNode[] {
    const seen = new Set<PlanNode>();
    const visit = (node: PlanNode): PlanNode[] => {
      if (seen.has(node) || !this.owns(node)) return [];
      seen.add(node);
      return [...this.dependenciesOf(node).flatMap(visit), node];
    };
    return this.nodes.flatMap(visit);
  }

  #add(
    { token, provider, origin, recipe, dependencies }: NodeSource,
    name = nameOf(token),
    inner: readonly PlanNode[] = [],
  ): PlanNode {
    const key = recipe.kind === 'foreign' ? token : Symbol(name);
    const needs = [...inner, ...dependencies];
    const node = { key, name, provider, origin, lifetime: this.lifetime, recipe, needs };
    this.nodes.push(node);
    return node;
  }

  #addList(token: ServiceId): void {
    // In the order they were declared, whichever scope makes them.
    const items = (this.#items.get(token) ?? [])
      .toSorted((a, b) => a.rank - b.rank)
      .map(({ node }) => node);
    const inheritsAll =
      this.parent && items.length === (this.parent.#items.get(token)?.length ?? 0);
    if (this.bound.has(token) || inheritsAll) return;
    const recipe: Recipe = { kind: 'sync', make: (services) => services };
    const list = { token, provider: 'list', origin: 'contributions', recipe, dependencies: [] };
    this.bound.set(token, this.#add(list, nameOf(token), items));
  }

  #addWrapper(wrapper: Declaration): void {
    const { token, lifetime } = wrapper;
    // An engine-lifetime wrapper goes wherever its service is made; the engine's is wrapped already.
    const inner = lifetime === 'scene' ? this.find(token) : this.bound.get(token);
    if (inner) this.bound.set(token, this.#add(wrapper, nameOf(token), [inner]));
  }
}

type NodeSource = Pick<Declaration, 'token' | 'provider' | 'origin' | 'recipe' | 'dependencies'>;

/** Every list that the declarations contribute to, wrap or need. */
export function listsIn(declarations: readonly Declaration[]): Set<ServiceId> {
  const mentioned = declarations.flatMap(({ token, dependencies }) => [token, ...dependencies]);
  return new Set(mentioned.filter(isList));
}

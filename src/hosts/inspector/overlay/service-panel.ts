import type { Inspector, ServiceRow } from '../../../interfaces/inspector.js';
import { button, make, searchBox, type Panel } from './elements.js';

/** Lists services by module, and shows one between those that need it and those that it needs. */
export function servicePanel(inspector: Inspector): Panel {
  const [list, graph] = [make('div', 'scroll'), make('div', 'scroll detail')];
  let services: ServiceRow[] = [];
  let chosen: number | undefined;

  const chip = ({ id, name, provider, lifetime }: ServiceRow): HTMLElement => {
    const choose = (): void => {
      chosen = id;
      draw();
    };
    const element = button(name, choose, `chip ${lifetime}${id === chosen ? ' on' : ''}`);
    element.title = provider;
    return element;
  };
  const column = (title: string, ids: readonly number[]): HTMLElement =>
    make(
      'div',
      '',
      make('h2', '', title),
      ...services.filter(({ id }) => ids.includes(id)).map(chip),
    );

  const draw = (): void => {
    const wanted = search.value.toLowerCase();
    const found = services.filter(({ name, provider, origin }) =>
      `${name} ${provider} ${origin}`.toLowerCase().includes(wanted),
    );
    list.replaceChildren(
      ...[...new Set(found.map(({ origin }) => origin))].flatMap((origin) => [
        make('h2', '', origin),
        ...found.filter((service) => service.origin === origin).map(chip),
      ]),
    );
    const one = services.find(({ id }) => id === chosen);
    if (!one) {
      return graph.replaceChildren(
        make('p', '', 'Choose a service. Amber ones end with the scene.'),
      );
    }
    graph.replaceChildren(
      make('p', '', `${one.provider}, from "${one.origin}", with ${one.lifetime} lifetime`),
      make(
        'div',
        'graph',
        column('Needed by →', one.neededBy),
        column('Service', [one.id]),
        column('→ Needs', one.needs),
      ),
    );
  };
  const search = searchBox('Find a service', draw);

  return {
    element: make('div', 'panel', search, list, graph),
    refresh() {
      const now = inspector.services();
      // They change only with the scene, whose own come last.
      if (now.at(-1)?.id === services.at(-1)?.id) return;
      services = now;
      draw();
    },
  };
}

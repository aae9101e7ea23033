import { messageOf } from '../../../errors/mortise-error.js';
import type { FieldGroup, FieldValue, Inspector } from '../../../interfaces/inspector.js';
import { make, type Panel } from './elements.js';

/** The selected entity's values. It is built again only when its shape changes, to keep the focus. */
export function fieldForm(inspector: Inspector): Panel {
  const [element, fault] = [make('div', 'scroll detail'), make('p', 'fault')];
  const inputs = new Map<string, HTMLInputElement>();
  let shape: string | undefined;

  const inputFor = (name: string, { key, type }: FieldValue): HTMLInputElement => {
    const input = make('input');
    input.ariaLabel = name;
    input.disabled = type === 'read-only';
    input.spellcheck = false;
    if (type === 'boolean') input.type = 'checkbox';
    input.onchange = () => {
      try {
        inspector.edit(key, type === 'boolean' ? String(input.checked) : input.value);
        fault.textContent = '';
      } catch (error) {
        fault.textContent = messageOf(error);
      }
    };
    input.onkeydown = ({ key: pressed }) => {
      if (pressed === 'Enter') input.blur();
    };
    inputs.set(key, input);
    return input;
  };
  const build = (groups: readonly FieldGroup[]): void => {
    // Removing a field with the focus would enter what is half typed.
    for (const input of inputs.values()) input.onchange = null;
    inputs.clear();
    fault.textContent = '';
    element.replaceChildren(
      groups.length > 0 ? fault : make('p', '', 'Choose an entity.'),
      ...groups.flatMap(({ title, fields }) => [
        make('h2', '', title),
        ...fields.map(({ name, values }) =>
          make(
            'div',
            'field',
            make('span', 'name', name),
            ...values.map((one) => inputFor(name, one)),
          ),
        ),
      ]),
    );
  };

  return {
    element,
    refresh() {
      const groups = inspector.fields();
      const values = groups.flatMap(({ fields }) => fields.flatMap((field) => field.values));
      const now = values.map(({ key, type }) => key + type).join();
      if (now !== shape) build(groups);
      shape = now;
      for (const { key, text } of values) {
        const input = inputs.get(key);
        if (input?.type === 'checkbox') input.checked = text === 'true';
        else if (input && !input.matches(':focus')) input.value = input.title = text;
      }
    },
  };
}

// Ties a page's form controls to properties of the game's services.

export function find<Found extends Element>(selector: string, type: new () => Found): Found {
  const found = document.querySelector(selector);
  if (found instanceof type) return found;
  throw new Error(`The page has no ${type.name} at ${selector}.`);
}

export function linkCheckbox<Key extends string>(
  selector: string,
  target: NoInfer<Record<Key, boolean>>,
  key: Key,
): void {
  const checkbox = find(selector, HTMLInputElement);
  checkbox.checked = target[key];
  checkbox.addEventListener('change', () => (target[key] = checkbox.checked));
}

export function linkSlider<Key extends string>(
  selector: string,
  target: NoInfer<Record<Key, number>>,
  key: Key,
): void {
  const slider = find(selector, HTMLInputElement);
  slider.valueAsNumber = target[key];
  slider.addEventListener('input', () => (target[key] = slider.valueAsNumber));
}

export function linkMenu<Key extends string, Choice extends string>(
  selector: string,
  target: NoInfer<Record<Key, Choice>>,
  key: Key,
  choices: readonly Choice[],
): void {
  const menu = find(selector, HTMLSelectElement);
  menu.append(...choices.map((choice) => new Option(choice)));
  menu.value = target[key];
  menu.addEventListener('change', () => (target[key] = choices[menu.selectedIndex]));
}

import { rgb } from 'mortise';
import type { ShaderMaterial } from 'mortise';
import { knobsOf, tidy } from '../knobs.js';
import type { Knob } from '../knobs.js';
import type { Workshop } from '../workshop.js';
import { make } from './make.js';

/** Fills `panel` with the material's techniques, and a control for each annotated global. */
export function fillPanel(panel: Element, material: ShaderMaterial, workshop: Workshop): void {
  const knobs = knobsOf(material.effect).map((knob) => knobControl(knob, material, workshop));
  panel.replaceChildren(techniqueChoices(material), make('div', 'knobs', ...knobs));
}

function techniqueChoices(material: ShaderMaterial): HTMLElement {
  const choices = material.effect.techniques.map(({ name, unsupported }) => {
    const radio = Object.assign(make('input', ''), {
      type: 'radio',
      name: 'technique',
      checked: name === material.technique,
      disabled: unsupported !== undefined,
    });
    radio.addEventListener('change', () => (material.technique = name));
    const label = make('label', '', radio, ` ${name}`);
    if (unsupported) label.append(make('small', '', `: ${unsupported.message}`));
    return label;
  });
  return make('fieldset', '', make('legend', '', 'Technique'), ...choices);
}

function knobControl(knob: Knob, material: ShaderMaterial, workshop: Workshop): HTMLElement {
  const { name } = knob;
  const input = Object.assign(make('input', ''), { type: knob.kind, ariaLabel: knob.label });
  const reading = make('small', '');
  const numbers = (): number[] => Array.from(material.get(name) as ArrayLike<number>);
  if (knob.kind === 'range') {
    Object.assign(input, { min: knob.min, max: knob.max, step: knob.step });
  }

  function show(): void {
    if (knob.kind === 'checkbox') input.checked = Boolean(material.get(name));
    else if (knob.kind === 'color') input.value = hexOf(numbers());
    else input.value = reading.textContent = String(tidy(Number(material.get(name))));
  }

  function chosen(): boolean | number | number[] {
    if (knob.kind === 'checkbox') return input.checked;
    if (knob.kind === 'range') return input.valueAsNumber;
    // A picker has no alpha, so a fourth number stays as it is.
    return [...rgb(parseInt(input.value.slice(1), 16)), ...numbers().slice(3)];
  }

  input.addEventListener('input', () => {
    workshop.set(name, chosen());
    show();
  });
  show();
  return make('label', '', make('span', '', knob.label), input, reading);
}

function hexOf(color: readonly number[]): string {
  const bytes = color.slice(0, 3).map((value) => Math.round(Math.min(Math.max(value, 0), 1) * 255));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

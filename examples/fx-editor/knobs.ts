import type { EffectGlobal, ShaderEffect } from 'mortise';

interface Named {
  /** The parameter's. */
  readonly name: string;
  readonly label: string;
}

/** A control that a global's annotations ask for. */
export type Knob =
  | (Named & { readonly kind: 'color' | 'checkbox' })
  | (Named & { readonly kind: 'range' } & Readonly<Record<'min' | 'max' | 'step', number>>);

/** Reads `UIName`, `UIWidget`, `UIMin`, `UIMax` and `UIStep`, in any letter case. */
export function knobsOf({ globals = [] }: ShaderEffect): Knob[] {
  return globals.flatMap((global) => knobOf(global) ?? []);
}

function knobOf({ name, type, annotations = {} }: EffectGlobal): Knob | undefined {
  const said = new Map(Object.entries(annotations).map(([key, one]) => [key.toLowerCase(), one]));
  const widget = String(said.get('uiwidget')).toLowerCase();
  if (said.size === 0 || widget === 'none') return undefined;

  const label = String(said.get('uiname') ?? name);
  if (type === 'bool') return { kind: 'checkbox', name, label };
  if (widget === 'color' && /^(float|half)[34]$/.test(type)) return { kind: 'color', name, label };

  const isRanged = widget === 'slider' || said.has('uimin') || said.has('uimax');
  if (!isRanged || !/^(float|half|u?int)$/.test(type)) return undefined;
  // Annotations are 32-bit, so 0.1 comes as 0.10000000149.
  const number = (key: string, usual: number): number => tidy(Number(said.get(key) ?? usual));
  const [min, max] = [number('uimin', 0), number('uimax', 1)];
  const step = number('uistep', type.endsWith('int') ? 1 : (max - min) / 200);
  return max > min && step > 0 ? { kind: 'range', name, label, min, max, step } : undefined;
}

export function tidy(value: number): number {
  return Number(value.toPrecision(6));
}

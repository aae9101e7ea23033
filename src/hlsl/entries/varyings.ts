import { zeroValue } from '../code/constants.js';
import type { NumericValue } from '../code/value.js';
import { fail } from '../diagnostics.js';
import type { Context } from '../language/context.js';
import type { Place } from '../place.js';
import { FLOAT4, vectorType, type NumericType } from '../types/types.js';
import { wgslType } from '../types/wgsl-type.js';
import { unsupported } from '../unsupported.js';
import { fitted, type Slot } from './slots.js';

/** The name of a pixel shader's parameter. */
export const INPUT = 'input';
const MOST_VARYINGS = 16;

/** What the stage before the pixel shader gives. A value is made only if it is needed. */
export interface Offer {
  readonly slot: Slot;
  readonly value: () => NumericValue;
}

interface Varying {
  readonly type: NumericType;
  readonly interpolation: string;
  readonly value: NumericValue;
}

/** The output that places a vertex. Direct3D 10 may have a `POSITION` of its own beside it. */
function positionOf<Item extends { slot: Slot }>(items: readonly Item[]): Item | undefined {
  const find = (key: string): Item | undefined => items.find(({ slot }) => slot.key === key);
  return find('SV_POSITION0') ?? find('POSITION0');
}

/** Joins the outputs of a vertex shader to a pixel shader's inputs, by semantic. */
export class Varyings {
  readonly name: string;
  readonly #position: Offer;
  readonly #members = new Map<string, Varying>();

  /** @param vertex The vertex entry point's. */
  constructor(
    private readonly vertex: Context,
    private readonly offers: readonly Offer[],
    private readonly place: Place,
  ) {
    this.name = vertex.unit.code.nameFor('Varyings');
    this.#position =
      positionOf(offers) ?? fail(place, 'this shader gives no POSITION or SV_Position');
  }

  /** The distances that drop a pixel when they are below zero. */
  clipDistances(): NumericValue[] {
    return this.offers
      .filter(({ slot }) => slot.semantic === 'SV_CLIPDISTANCE')
      .flatMap(({ slot }) => this.read(slot) ?? []);
  }

  /** Undefined for the position, and for what the vertex shader does not give. */
  read(slot: Slot): NumericValue | undefined {
    const offer = this.offers.find((one) => one.slot.key === slot.key);
    if (!offer || offer === this.#position) return undefined;
    if (!slot.used) return zeroValue(slot.type);
    const { scalar, columns } = slot.type;
    const type = vectorType(scalar === 'bool' ? 'uint' : scalar, columns);
    return this.add(slot.key, fitted(this.vertex.body, offer.value(), type), [
      ...offer.slot.modifiers,
      ...slot.modifiers,
    ]);
  }

  add(key: string, value: NumericValue, modifiers: readonly string[] = []): NumericValue {
    const name = `${key}_${wgslType(value.type)}`.replace(/^_/, 'v_').toLowerCase();
    const { type } = value;
    this.#members.set(name, { type, value, interpolation: interpolationOf(type, modifiers) });
    if (this.#members.size > MOST_VARYINGS) {
      unsupported(this.place, `WebGPU passes at most ${MOST_VARYINGS} values to a pixel shader`);
    }
    return { type, code: `${INPUT}.${name}` };
  }

  /** Declares the struct, and ends the vertex entry point by returning it. */
  finish(): void {
    const { unit, body } = this.vertex;
    const lines = [...this.#members].map(
      ([name, { type, interpolation }], at) =>
        `  @location(${at}) ${interpolation}${name}: ${wgslType(type)},\n`,
    );
    unit.code.define(
      this.name,
      `struct ${this.name} {\n  @builtin(position) position: vec4f,\n${lines.join('')}}`,
    );
    const values = [
      fitted(body, this.#position.value(), FLOAT4),
      ...[...this.#members.values()].map(({ value }) => value),
    ];
    body.emit(`return ${this.name}(${values.map(({ code }) => code).join(', ')});`);
  }
}

function interpolationOf({ scalar }: NumericType, modifiers: readonly string[]): string {
  if (scalar !== 'float' || modifiers.includes('nointerpolation')) return '@interpolate(flat) ';
  const kind = modifiers.includes('noperspective') ? 'linear' : 'perspective';
  const sampling = ['sample', 'centroid'].find((one) => modifiers.includes(one));
  return kind === 'linear' || sampling ? `@interpolate(${kind}, ${sampling ?? 'center'}) ` : '';
}

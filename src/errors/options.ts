import { invalidArgument, unknownName } from './mortise-error.js';

/** Catches a misspelt option, which plain JavaScript would let pass. */
export function checkOptionNames(owner: string, options: object, known: readonly string[]): void {
  if (typeof options !== 'object') {
    throw invalidArgument(
      `The options of ${owner}`,
      `an object with any of ${known.join(', ')}`,
      options,
    );
  }
  for (const name in options) {
    if (!known.includes(name)) throw unknownName(`option of ${owner}`, name, known);
  }
}

/** Copies options to the properties of the same names. Undefined leaves a property as it is. */
export function assignOptions(
  owner: string,
  component: object,
  options: object,
  accessors: readonly string[] = [],
): void {
  checkOptionNames(owner, options, [...Object.keys(component), ...accessors]);
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined) Reflect.set(component, name, value);
  }
}

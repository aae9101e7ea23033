/** A value for `invalidArgument` to show. A number stays one, so that it is not taken for a string. */
export function asJson(value: unknown): number | string {
  return typeof value === 'number' ? value : JSON.stringify(value);
}

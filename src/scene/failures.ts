import { errorFrom, type MortiseError } from '../errors/mortise-error.js';

/** The error for a hook that threw: "Ship.update of entity Ship#3 threw: ...". */
export function hookFailure(
  culprit: object,
  hook: string,
  cause: unknown,
  owner?: string,
): MortiseError {
  const where = owner ? ` of entity ${owner}` : '';
  return errorFrom('script-failed', `${className(culprit)}.${hook}${where} threw`, cause);
}

export function className(object: object): string {
  return (object.constructor as { name: string } | undefined)?.name ?? 'Object';
}

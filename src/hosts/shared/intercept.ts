/**
 * Replaces one object's method until the result is called. It is for tools that watch a running
 * engine, whose services already hold each other and so can no longer be wrapped.
 */
export function intercept<Target extends object, Name extends keyof Target>(
  target: Target,
  name: Name,
  replace: (original: Target[Name]) => Target[Name],
): () => void {
  const own = Object.getOwnPropertyDescriptor(target, name);
  const original = (target[name] as (...args: unknown[]) => unknown).bind(target);
  target[name] = replace(original as Target[Name]);
  return () => {
    if (own) Object.defineProperty(target, name, own);
    else Reflect.deleteProperty(target, name);
  };
}

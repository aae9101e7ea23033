/** Ends a message about an unknown name with the known one that it most likely means. */
export function suggestion(name: string, known: Iterable<string>): string {
  const wanted = name.toLowerCase();
  const names = [...known];
  const close =
    names.find((one) => one.toLowerCase() === wanted) ??
    names.find((one) => differByOne(one.toLowerCase(), wanted));
  return close === undefined ? '' : `. Did you mean "${close}"?`;
}

function differByOne(first: string, second: string): boolean {
  if (Math.min(first.length, second.length) < 3) return false;
  let at = 0;
  while (at < first.length && first[at] === second[at]) at++;
  const [rest, otherRest] = [first.slice(at + 1), second.slice(at + 1)];
  const areSwapped =
    first[at] === second[at + 1] &&
    first[at + 1] === second[at] &&
    rest.slice(1) === otherRest.slice(1);
  return (
    areSwapped || rest === otherRest || rest === second.slice(at) || first.slice(at) === otherRest
  );
}

/** How tightly each binary operator binds, in `#if` and in code alike. */
export const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'].flatMap((row, i) =>
    row.split(' ').map((operator) => [operator, i + 1] as const),
  ),
);

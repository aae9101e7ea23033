// What every example's `main.ts` needs of its page. Game code never imports this.

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
): HTMLElementTagNameMap[Tag] {
  const found = document.querySelector(tag);
  if (!found) throw new Error(`The page has no <${tag}>.`);
  return found;
}

/** Says on the page why the game could not start. */
export function showFailure(error: unknown): void {
  const message = element('main').appendChild(document.createElement('p'));
  message.role = 'alert';
  message.textContent = error instanceof Error ? error.message : String(error);
  console.error(error);
}

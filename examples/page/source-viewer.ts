// The gallery adds this to each example's page. See show-source.js.

type SourceFile = readonly [name: string, text: string];

async function fetchSource(): Promise<SourceFile[]> {
  const response = await fetch('source.json');
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return (await response.json()) as SourceFile[];
}

async function openViewer(): Promise<void> {
  const dialog = document.body.appendChild(document.createElement('dialog'));
  const [picker, close, code] = [
    document.createElement('select'),
    document.createElement('button'),
    document.createElement('pre'),
  ];
  dialog.className = 'source';
  dialog.ariaLabel = 'Source';
  picker.ariaLabel = 'File';
  close.className = 'button';
  close.textContent = 'Close';
  code.tabIndex = 0;
  close.onclick = () => dialog.close();
  dialog.onclose = () => dialog.remove();
  // Keys scroll the code here, so the game must not take them.
  dialog.onkeydown = (event) => event.stopPropagation();
  dialog.append(picker, close, code);
  dialog.showModal();

  const files = await fetchSource().catch((error: unknown): SourceFile[] => [
    ['Error', `The source could not be loaded. ${String(error)}`],
  ]);
  const show = (): void => {
    code.textContent = files[picker.selectedIndex][1];
    code.scrollTo(0, 0);
  };
  picker.append(...files.map(([name]) => new Option(name)));
  picker.onchange = show;
  show();
}

document.querySelector('#show-source')?.addEventListener('click', (event) => {
  event.preventDefault();
  void openViewer();
});

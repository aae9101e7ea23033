/** What an effect is called by default: the name of its file, without folders or extension. */
export function effectName(path: string): string {
  const file = /^(https?|file):/i.test(path) ? path.replace(/[?#].*/, '') : path;
  return file.replace(/^.*[\\/]/, '').replace(/(?<=.)\.\w+$/, '');
}

export function isWgslFile(path: string): boolean {
  return /\.wgsl([?#]|$)/i.test(path);
}

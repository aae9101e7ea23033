/** As text, since the editor shows it. The Vite plugin would give it compiled. */
declare module '*.fx?raw' {
  const text: string;
  export default text;
}

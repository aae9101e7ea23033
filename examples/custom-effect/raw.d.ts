/** Vite imports any file as text when its name ends in `?raw`. */
declare module '*.wgsl?raw' {
  const text: string;
  export default text;
}

import { mortise } from 'mortise/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  // Relative, so that the built game runs under any path.
  base: './',
  // Lets you import .wgsl and .fx files, and swaps an edited shader or texture into the running game.
  plugins: [mortise()],
});

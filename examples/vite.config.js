import { defineConfig } from 'vite';
import { aliases } from '../scripts/aliases.js';

export default defineConfig({ resolve: { alias: aliases } });

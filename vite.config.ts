import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { kernel } from './scripts/kernel-plugin.ts';

const offline = VitePWA({
  registerType: 'prompt',
  injectRegister: false,
  includeManifestIcons: false,
  manifest: {
    name: 'Headwater',
    short_name: 'Headwater',
    description: 'A hydrothermal planning studio',
    theme_color: '#173a5e',
    icons: [
      { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
      { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
    ],
  },
  workbox: {
    globPatterns: ['**/*.{html,js,css,wasm,woff2,svg,png,json}'],
    // HiGHS is larger than the default allows.
    maximumFileSizeToCacheInBytes: 16 * 2 ** 20,
    // The first visit, too, can then go offline without a reload.
    clientsClaim: true,
    // Routes are in the fragment, so no other address is ours to answer.
    navigateFallback: null,
  },
});

export default defineConfig({
  // Relative addresses let the build run from any sub-path.
  base: './',
  plugins: [react(), kernel(), offline],
  worker: { format: 'es' },
  build: { outDir: 'dist/studio' },
});

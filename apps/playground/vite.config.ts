import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import { docsPages } from './scripts/docs-pages.js'
import { packedPackages } from './scripts/packed-packages.js'

const port = Number(process.env.PLAYGROUND_PORT ?? 4173)

export default defineConfig({
  // Relative URLs let the built site work under any path.
  base: './',
  plugins: [react(), docsPages(), packedPackages()],
  resolve: { dedupe: ['react', 'react-dom', 'react-redux', '@reduxjs/toolkit'] },
  build: { outDir: process.env.PLAYGROUND_DIST ?? 'dist', emptyOutDir: true },
  server: { port },
  preview: { port },
})

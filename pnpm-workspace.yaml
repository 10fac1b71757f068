packages:
  - packages/*
  - packages/core/bench
  - apps/*

onlyBuiltDependencies:
  - esbuild

ignoredBuiltDependencies:
  - msw

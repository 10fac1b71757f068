packages:
  - packages/*
  - apps/*

onlyBuiltDependencies:
  - esbuild

ignoredBuiltDependencies:
  - msw

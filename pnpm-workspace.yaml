packages:
  - packages/*
  - apps/*
  - tools/*

onlyBuiltDependencies:
  - esbuild

ignoredBuiltDependencies:
  - msw

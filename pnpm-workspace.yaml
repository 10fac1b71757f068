packages:
  - packages/*
  - apps/*
  - tools/*

onlyBuiltDependencies:
  - esbuild

ignoredBuiltDependencies:
  - msw

# The oldest Redux Toolkit, in tools/oldest, gets the oldest of what it allows.
overrides:
  '@reduxjs/toolkit@2.0.0>immer': 10.0.3
  '@reduxjs/toolkit@2.0.0>redux': 5.0.0
  '@reduxjs/toolkit@2.0.0>redux-thunk': 3.0.1
  '@reduxjs/toolkit@2.0.0>reselect': 5.0.0

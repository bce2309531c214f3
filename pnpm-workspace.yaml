packages:
  - packages/*
  - apps/*

# ssh2's native add-ons are optional; esbuild's binary comes as a package.
ignoredBuiltDependencies:
  - cpu-features
  - esbuild
  - ssh2

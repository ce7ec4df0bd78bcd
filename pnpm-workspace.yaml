packages:
  - packages/*
  - benchmarks
  - tools/checks
  - docs/examples
  - docs/examples/*

# Every binary we use ships inside its package, so no dependency needs an install script.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - esbuild
  - msgpackr-extract
  - unrs-resolver

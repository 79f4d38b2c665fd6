packages:
  - packages/*
  - test
  - bench
  - scripts

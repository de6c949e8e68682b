# yaml-language-server: $schema=../manifest.schema.json
# The twelve cells that Cases I, II and III share.
extends: paper-methods.yaml
model: linear
replicates: 500
parameters:
  sigma: [0.4, 1, 2]
cases:
  - {n: 100, p: 30, signals: 6}
  - {n: 50, p: 150, signals: 6}
  - {n: 50, p: 150, signals: 20}
  - {n: 50, p: 150, signals: 100}

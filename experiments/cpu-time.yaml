# yaml-language-server: $schema=manifest.schema.json
name: cpu-time
extends: common/paper-network-methods.yaml
title: CPU time
description: >-
  Each method alone on one thread, after warm-up, with its tuning but not its starting estimate. The paper's network
  times are read as times for one node, and its "λ = 15" as the coupling.
section: The paper
order: 9
seed: 1
replicates: 10
timing: isolated
parameters:
  sigma: 2
  graph: [ba, er, ws]
  delta: 0.5
cases:
  - {model: linear, n: 150, p: 30, signals: 6}
  - {model: linear, n: 150, p: 150, signals: [6, 60]}
  - {model: linear, n: 200, p: 30, signals: 6}
  - {model: linear, n: 200, p: 150, signals: [6, 60]}
  - {model: pdg, degree: 6, payoffs: &weak {C: [1, 0], D: [1.02, 0]}}
  - {model: pdg, degree: 60, payoffs: *weak}
  - {model: kuramoto, degree: 6, coupling: 15}
  - {model: kuramoto, degree: 60, coupling: 15}
outputs:
  - {kind: timing, title: Seconds for one regression}

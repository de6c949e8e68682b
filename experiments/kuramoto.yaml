# yaml-language-server: $schema=manifest.schema.json
name: kuramoto
extends: common/paper-networks.yaml
title: Kuramoto oscillators on networks
description: >-
  100 oscillators, observed for Δ × 100 Euler steps. The paper gives no step; ours is 0.1, at which the map is unstable
  and keeps mixing. The curves depend on it: at 0.01 the sparse networks lock, and little can be recovered.
section: The paper
order: 6
seed: 1
model: kuramoto
parameters:
  coupling: 10
  step: 0.1
outputs:
  - {kind: curves, name: accuracy, title: "Kuramoto oscillators, N = 100", x: delta, metrics: [mcca], dashed: [ucr], rows: [label], columns: [graph]}

# yaml-language-server: $schema=../experiments/manifest.schema.json
name: snowdrift
title: The snowdrift game
seed: 7
replicates: 10
model: pdg
parameters:
  payoffs: {shovel: [1, 0.5], wait: [1.5, 0]}
  graph: [er, ws]
  nodes: 30
  degree: 4
  noise_variance: 0.1
  delta: [0.2, 0.4, 0.6, 0.8]
methods:
  - sl_prod
  - {method: sl_prod, label: sl_prod_from_sigl, start: sigl}
  - ep

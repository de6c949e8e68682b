# yaml-language-server: $schema=../experiments/manifest.schema.json
# The files here are simulated; put your own in their place. Replicates of recorded play differ only in their folds.
name: recorded
replicates: 5
model: pdg
parameters:
  graph_file: network.csv
  play_file: game.csv
  payoffs: {cooperate: [4, -2], defect: [6, 0]}
  delta: [0.5, 1, 1.5]
methods: [sl_prod, ep]

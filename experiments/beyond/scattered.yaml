# yaml-language-server: $schema=../manifest.schema.json
name: scattered
extends: ../common/paper-linear.yaml
title: Scattered signals
description: The paper's signals are adjacent columns, and so correlated with each other. Here they are also placed at random.
section: Beyond the paper
order: 103
seed: 1
replicates: 200
parameters:
  placement: [leading, scattered]
methods: [sigl, asigl, sl_prod, ep]
outputs:
  - {kind: curves, name: accuracy, title: Adjacent and scattered signals, x: sigma, rows: [n, p, signals], columns: [placement]}
  - {kind: table, title: Adjacent and scattered signals, split: [placement]}

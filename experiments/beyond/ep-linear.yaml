# yaml-language-server: $schema=../manifest.schema.json
name: ep-linear
extends: ../common/paper-linear.yaml
title: EP on Case I
description: Expectation propagation against the paper's nine methods, on the very data of Case I.
section: Beyond the paper
order: 101
seed: 1
methods: [lasso, adaptive_lasso, scad, mcp, elastic_net, sigl, asigl, sl_prod, sl_min, ep]
outputs:
  - {kind: differences, title: The signal-lasso methods against EP, baseline: ep, methods: [sigl, asigl, sl_prod, sl_min]}
  - {kind: table, title: Case I with EP}
  - {kind: reliability, title: "EP's probabilities in Case I", rows: [n, p, signals], columns: [sigma]}

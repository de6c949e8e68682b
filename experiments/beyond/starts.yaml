# yaml-language-server: $schema=../manifest.schema.json
name: starts
extends: ../common/paper-linear.yaml
title: Where SL_prod starts
description: With a large λ, SL_prod rounds its starting estimate and then flips single coefficients, so its start decides much.
section: Beyond the paper
order: 104
seed: 1
replicates: 200
methods:
  - {method: sl_prod, title: From the adaptive lasso}
  - {method: sl_prod, label: from_lasso, title: From the lasso, start: lasso, start_solver: exact}
  - {method: sl_prod, label: from_sigl, title: From SigL, start: sigl}
  - {method: sl_prod, label: from_zero, title: From zero, start: zero}
outputs:
  - {kind: differences, title: SL_prod from other starts}
  - {kind: table, title: SL_prod from four starts, metrics: [mse, mcca]}

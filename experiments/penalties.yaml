# yaml-language-server: $schema=manifest.schema.json
name: penalties
title: The four penalties
description: Drawn by the functions that the solvers call. Nothing is simulated.
section: The paper
order: 1
outputs:
  - kind: penalties
    title: Contours, curves and solutions of the four penalties
    caption: >-
      The paper gives no λ1 and λ2 for SigL's panels, so those are ours. SL_prod follows the paper's update formula,
      whose penalty is (λ/2)|β(β − 1)|.

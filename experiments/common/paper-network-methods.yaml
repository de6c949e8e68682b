# yaml-language-server: $schema=../manifest.schema.json
# The four methods of the network figures. The non-convex ones start from the cross-validated lasso.
extends: paper-methods.yaml
methods: [sigl, asigl, sl_prod, sl_min]
method_defaults:
  sl_prod: {start: lasso, start_solver: exact}
  sl_min: {start: lasso, start_solver: exact}

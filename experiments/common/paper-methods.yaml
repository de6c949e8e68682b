# yaml-language-server: $schema=../manifest.schema.json
# The nine methods as the paper's tables used them. Its penalties hold in the data's own units: 2000 is "large" only
# for data of about this scale.
methods: [lasso, adaptive_lasso, scad, mcp, elastic_net, sigl, asigl, sl_prod, sl_min]
method_defaults:
  lasso: {solver: stagewise}
  adaptive_lasso: {solver: stagewise}
  sigl: {grid: published}
  asigl: {lambda2: 2000}
  sl_prod: {lambda: 2000, start_solver: stagewise}
  sl_min: {lambda: 2000, start_solver: stagewise, zero_column: published}

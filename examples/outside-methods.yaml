# yaml-language-server: $schema=../experiments/manifest.schema.json
# Needs R with glmnet, Python with scikit-learn, and --allow-commands.
name: outside-methods
replicates: 10
model: linear
parameters: {n: 60, p: 20, signals: 4, sigma: 1}
methods:
  - lasso
  - {label: glmnet, command: [Rscript, glmnet_lasso.R]}
  - {label: sklearn, command: [python3, sklearn_lasso.py], timeout: 120}

# Where the paper is wrong, and where its numbers do not reproduce for a known reason.
# `value` is what the number should be, from evidence other than our own run. An entry explains our number only if
# ours agrees with that value. "The authors' program" is shilei65/R-code-for-signal-lasso-type at commit 68edbfc.

- kind: heading
  experiment: case1
  where: {n: 150}
  read_as: {n: 50}
  what: The column headed (150, 150, 6, 2) is (50, 150, 6, 2).
  evidence: Its panel is the one for p > n, the text names only n = 100 and n = 50, and its numbers match n = 50. Both cells are run.

- kind: misprint
  experiment: case1
  where: {n: 100, sigma: 0.4, method: adaptive_lasso, metric: ucr}
  value: 0.0343
  what: A-lasso's UCR of 0.343 at (100, 30, 6, 0.4) is ten times too large.
  evidence: With 10 of 30 coefficients unclassified, the MCCa beside it could not be 0.900.

- kind: misprint
  experiment: case1
  where: {n: 100, sigma: 0.4, method: elastic_net, metric: ucr}
  value: 0.0333
  what: ElasticNet's UCR of 0.333 at (100, 30, 6, 0.4) is ten times too large.
  evidence: With 10 of 30 coefficients unclassified, the MCCa beside it could not be 0.892, nor the MSE 0.0012.

- kind: misprint
  experiment: case1
  where: {signals: 100, sigma: 0.4, method: elastic_net, metric: mcc}
  value: 0.16
  what: ElasticNet's MCC of 0.016 at (50, 150, 100, 0.4) is ten times too small.
  evidence: Noise hardly matters in this panel, and the row's other two columns print 0.153 and 0.177.

- kind: misprint
  experiment: case1
  where: {signals: 100, sigma: 1, method: elastic_net, metric: mcca}
  value: -0.188
  what: ElasticNet's MCCa of 0.188 at (50, 150, 100, 1) lacks its minus sign.
  evidence: It exceeds the MCC beside it, although it counts more errors, and its neighbours print −0.185 and −0.175.

- kind: misprint
  experiment: case1
  where: {signals: 100, sigma: 1, method: scad, metric: mcca}
  value: -0.05
  what: SCAD's MCCa of 0.050 at (50, 150, 100, 1) lacks its minus sign.
  evidence: It exceeds the MCC beside it, although it counts more errors, and its neighbours print −0.058 and −0.053.

- kind: misprint
  experiment: case1
  where: {n: 150, method: adaptive_lasso, metric: mcca}
  value: -0.035
  what: A-lasso's MCCa of 0.035 at (50, 150, 6, 2) lacks its minus sign.
  evidence: The authors' program gives a negative mean, and the Lasso above it, with nearly the same UCR, prints −0.042.

- kind: misprint
  experiment: case1
  where: {signals: 6, sigma: 0.4, method: [sl_prod, sl_min], metric: mcc}
  value: 1
  what: The MCC of 0.999 for SL_prod and SL_min at (100, 30, 6, 0.4) and (50, 150, 6, 0.4) is 1.000.
  evidence: With nothing unclassified MCC equals MCCa, which is printed as 1.000.

- kind: misprint
  experiment: case1
  where: {n: 100, sigma: 1, method: [sl_prod, sl_min], metric: mcc}
  value: 1
  what: The MCC of 0.999 for SL_prod and SL_min at (100, 30, 6, 1) is 1.000.
  evidence: With nothing unclassified MCC equals MCCa, which is printed as 1.000.

- kind: misprint
  experiment: zero-columns
  where: {sigma: 0.4, method: sl_prod, metric: mcc}
  value: 1
  what: SL_prod's MCC of 0.999 in the zero-column table is 1.000.
  evidence: With nothing unclassified MCC equals MCCa, which is printed as 1.000.

- kind: misprint
  experiment: zero-columns
  where: {sigma: 0.4, method: sl_min, metric: [mcc, mcca]}
  value: 0.86
  what: SL_min's MCC and MCCa of 0.859 in the zero-column table are cut short, not rounded.
  evidence: Six signals found and two false ones among 150 give 0.85999 exactly, in every replicate of the authors' program.

- kind: difference
  experiment: case1
  where: {n: 50, signals: 6, sigma: 1, method: asigl, metric: mse}
  value: 0.0024
  what: &asigl ASigL at (50, 150, 6, 1) does better than printed.
  evidence: &asigl-evidence >-
    The authors' program gives MSE 0.0024, UCR 0.002, MCC 0.971 and MCCa 0.947 over 108 replicates. The printed MCCa
    of 0.781 is even below the one printed for twice the noise.

- kind: difference
  experiment: case1
  where: {n: 50, signals: 6, sigma: 1, method: asigl, metric: ucr}
  value: 0.002
  what: *asigl
  evidence: *asigl-evidence

- kind: difference
  experiment: case1
  where: {n: 50, signals: 6, sigma: 1, method: asigl, metric: mcc}
  value: 0.971
  what: *asigl
  evidence: *asigl-evidence

- kind: difference
  experiment: case1
  where: {n: 50, signals: 6, sigma: 1, method: asigl, metric: mcca}
  value: 0.947
  what: *asigl
  evidence: *asigl-evidence

- kind: difference
  experiment: case1
  where: {signals: 20, sigma: 0.4, method: asigl, metric: mse}
  value: 0.0268
  what: &ridge ASigL at (50, 150, 20, 0.4) does better than printed, because our ridge weights are exact.
  evidence: &ridge-evidence >-
    The authors' weights come from glmnet at its default threshold, which stops early at so small a λ. On 200 datasets,
    coordinate descent with those weights gave MSE 0.0354, MCC 0.848 and MCCa 0.826, and with glmnet run to
    convergence 0.0268, 0.886 and 0.864.

- kind: difference
  experiment: case1
  where: {signals: 20, sigma: 0.4, method: asigl, metric: mcc}
  value: 0.886
  what: *ridge
  evidence: *ridge-evidence

- kind: difference
  experiment: case1
  where: {signals: 20, sigma: 0.4, method: asigl, metric: mcca}
  value: 0.864
  what: *ridge
  evidence: *ridge-evidence

- kind: difference
  experiment: case1
  where: {signals: 100, method: elastic_net, metric: mse}
  value: 0.47
  what: &folds ElasticNet has a lower MSE and a higher UCR than printed in the dense panel, because all α share our folds.
  evidence: &folds-evidence >-
    The authors' program draws new folds for each α, so chance often picks a large one. On 100 datasets at each of σ = 0.4
    and 1, cv.glmnet gave MSE 0.47 and UCR 0.355 with shared folds, and 0.53 and 0.32 with new ones.

- kind: difference
  experiment: case1
  where: {signals: 100, method: elastic_net, metric: ucr}
  value: 0.355
  what: *folds
  evidence: *folds-evidence

- kind: difference
  experiment: case1
  where: {signals: 20, sigma: 1, method: scad, metric: mcca}
  value: 0.002
  what: SCAD's MCCa at (50, 150, 20, 1) is near 0, not the printed 0.057.
  evidence: >-
    The authors' program gives 0.002 over 108 replicates, and the row's other two columns print −0.01 and 0.004.

- kind: difference
  experiment: zero-columns
  where: {sigma: 2, method: lasso, metric: mcc}
  value: 0.42
  what: &lasso The Lasso with zero columns at σ = 2 does better than printed.
  evidence: &lasso-evidence >-
    The authors' program gives MCC 0.42 and MCCa −0.058 over 107 replicates, for the printed 0.208 and −0.090.

- kind: difference
  experiment: zero-columns
  where: {sigma: 2, method: lasso, metric: mcca}
  value: -0.058
  what: *lasso
  evidence: *lasso-evidence

- kind: difference
  experiment: cpu-time
  what: The CPU times are those of another program on another machine.
  evidence: The paper timed R code. Only the order of the methods can carry over, and it is tested as a claim.

- kind: remark
  what: SL_min's weakness on zero columns is a 0/0, not a property of its penalty.
  evidence: >-
    In the authors' program the NaN falls into the branch that sets the coefficient to 1, hence the printed MSE of
    0.0133 = 2/150. The zero-column table shows the method as published and mended.

- kind: remark
  what: σ is a standard deviation in the linear tables, although the text calls it a variance.
  evidence: The authors' program passes it as a standard deviation, and the tables reproduce that way.

- kind: remark
  what: The tables seem to average 50 to 100 replicates, not 500.
  evidence: Many printed MCC values are multiples of 0.01 or 0.02. The rule for agreement allows for 50.

- kind: remark
  what: The Lasso and A-lasso rows come from a stagewise path chosen by GCV, not from an exact lasso.
  evidence: With n = 50 an exact lasso has at most 49 non-zero coefficients of 150, yet the table prints a UCR of 0.408.

- kind: remark
  what: In the linear tables SL_prod and SL_min start from the adaptive lasso. The text says the lasso.
  evidence: The authors' program starts them so.

- kind: remark
  what: SL_prod's printed update minimises the objective with λ/2, not λ.
  evidence: Differentiating the stated objective gives x′x ± 2λ where the update has x′x ± λ. We follow the update, which the results used.

- kind: remark
  what: The authors' SigL update misses the minimiser when λ1 < λ2 w.
  evidence: On each of six problems tried, its objective was higher than ours. We return the minimiser, and the means barely move.

- kind: remark
  what: The human experiment's 140 and 200 links count each edge twice, and its data is not public.
  evidence: 35 nodes of degree 4 have 70 edges, and 50 have 100. The repository that the paper names does not hold the data.

# Turns the ranking.csv of the built-in methods into experiments/baselines/README.md. None of its cells holds a comma.
BEGIN { FS = "," }
NR == 1 { for (i = 1; i <= NF; i++) column[$i] = i; next }
{
  if (!($1 in seen)) { seen[$1]; targets[++count] = $1 }
  samples = cell("ess_per_gradient") == "" ? bound() : sprintf("%.3g ± %.2g", 1000 * cell("ess_per_gradient"), 1000 * cell("standard_error"))
  if (cell("gradients_to_low_error") != "") calls = whole(cell("gradients_to_low_error"), 3) " ± " whole(cell("low_error_standard_error"), 2)
  else calls = cell("low_error_at_least") == "" ? "–" : "over " whole(cell("low_error_at_least"), 2)
  bias = cell("gradients_to_low_error") == "" ? "–" : sprintf("%.2f", cell("low_error_bias_of_u"))
  sub(/^-0.00$/, "0.00", bias)
  setting = cell("dt") == "" ? "–" : "dt=" cell("dt") " " cell("parameters") (cell("at_the_edge") == "" ? "" : " (edge)")
  row = ++size[$1]
  names[$1, row] = $2
  settings[$1, row] = setting
  biases[$1, row] = bias
  note("samples", samples, cell("rank"), cell("ess_per_gradient"))
  note("calls", calls, cell("low_error_rank"), -cell("gradients_to_low_error"))
}
END {
  print "# The stored results of the built-in methods\n"
  print "These are the stored results that [`compare`](../../docs/comparing.md) holds a new scheme against, with each method tuned for each of the two measures."
  print "[The findings](../../docs/findings.md) show them in one picture. Bold marks the best, and † those that none surely beats. The settings are in the units of a comparison. \"At most\" marks a method that was too slow to be measured, and \"edge\""
  print "a best value at the end of what was tried. The calls to low error set no limit on the bias of U, which is given in its standard deviations."
  print "A method can lead there by running far too hot. `scripts/record.sh pages` writes this page."
  for (i = 1; i <= count; i++) {
    printf "\n## %s\n\n", targets[i]
    print "| Method | Effective samples per 1,000 calls | At the setting | Calls to low error | Bias of U there |\n| --- | --- | --- | --- | --- |"
    target = targets[i]
    for (row = 1; row <= size[target]; row++) {
      print "| " names[target, row] " | " marked("samples") " | " settings[target, row] " | " marked("calls") " | " biases[target, row] " |"
    }
  }
}
function bound() { return cell("ess_at_most") == "" ? "–" : sprintf("at most %.2g", 1000 * cell("ess_at_most")) }
function cell(name) { return $(column[name]) }
function whole(value, digits) { return sprintf("%.0f", sprintf("%." digits "g", value)) }
# The higher score is the better one.
function note(measure, text, rank, score) {
  texts[$1, row, measure] = text
  if (rank != 1) return
  unbeaten[$1, row, measure]
  if (!(($1, measure) in best) || score > highest[$1, measure]) { best[$1, measure] = row; highest[$1, measure] = score + 0 }
}
function marked(measure,    text) {
  text = texts[target, row, measure]
  return best[target, measure] == row ? "**" text "**" : (target, row, measure) in unbeaten ? text " †" : text
}

# Judges one null test, from the ranking.csv files of some comparisons. None of their cells holds a comma.
# The rows that must agree come in groups of "rows". Each of the "methods" must have a row on every target of every file.
BEGIN { FS = ","; split(methods, required, ",") }
/^#/ { next }
$1 == "target" { delete column; for (i = 1; i <= NF; i++) column[$i] = i; next }
"optimum" in column { optimum[$1, $2] = cell("optimum") / 1000; tooSlow[$1, $2] = ("excuse" in column) && cell("excuse") != ""; next }
{ ranked++; targets[FILENAME, $1] = $1; present[FILENAME, $1, $2] }
test == "optima" || test == "better" {
  if (($1, $2) in optimum) {
    known = optimum[$1, $2]
    found = cell("ess_per_gradient")
    # A search may well beat a setting that was picked by hand.
    if (test == "better" && found != "" && found > known) found = known
    count[$1, $2]++
    if (found == "" && !tooSlow[$1, $2]) faults[$2 " has no figure on " $1]
    else if (found == "") holdToABound(known, cell("ess_at_most"))
    else compare(known, 0, found, 0)
  }
  next
}
# Every comparison has the double well, which the test of the suite has judged.
(test == "own-seeds" || test == "units") && $1 == "double-well" { next }
{
  # The rows that must agree share a key.
  key = test ~ /seeds/ ? $1 SUBSEP $2 : test == "copy" ? $1 : $2
  note(key SUBSEP "samples", cell("ess_per_gradient"), cell("standard_error"), cell("ess_at_most"))
  calls = cell("gradients_to_low_error")
  least = cell("low_error_at_least")
  note(key SUBSEP "low error", calls == "" ? "" : 1 / calls, calls == "" ? "" : cell("low_error_standard_error") / calls ^ 2, least == "" ? "" : 1 / least)
}
END {
  for (place in targets) for (i in required) if (!((place, required[i]) in present)) faults[required[i] " has no row on " targets[place]]
  for (key in count) if (count[key] != rows) faults[sprintf("a group has %d rows in place of %d", count[key], rows)]
  if (identical > pairs / 10 && test ~ /seeds/) faults[identical " pairs are identical, as if the seed were ignored"]
  for (fault in faults) told = told " Fault: " fault "."
  # Only some targets have known optima. The other tests always have pairs to compare.
  if (test == "optima" && ranked > 0 && pairs + bounds == 0 && told == "") { print test ": not made, since none of the targets has such figures."; exit }
  if (test == "optima") {
    holds = beyond <= pairs / 10 && widest <= 1.5
    text = sprintf("%d of %d figures are within 1.3 times the exact optimum", pairs - beyond, pairs)
  } else if (test == "better") {
    holds = beyond == 0
    text = sprintf("%d of %d figures are not beaten 1.3 times by a hand-picked setting", pairs - beyond, pairs)
  } else if (test ~ /seeds/) {
    holds = overTwo <= pairs / 10 && widest <= 1.5
    text = sprintf("%d of %d pairs agree within two errors, and %d within 1.5 times", pairs - overTwo, pairs, pairs - farApart)
  } else {
    holds = overFour == 0 && widest <= 1.5
    text = sprintf("%d of %d pairs tie, and %d agree within two errors", pairs - overFour, pairs, pairs - overTwo)
  }
  holds = holds && pairs > 0 && bounds <= pairs && broken == 0 && told == ""
  printf "%s: %s. %s. The largest ratio is %.2f.", test, holds ? "holds" : "falls short", text, widest
  printf " %d more have a bound in place of a figure, and %d of those are missing or contradicted.%s\n", bounds, broken, told
  exit !holds
}
function cell(name) {
  if (name in column) return $(column[name])
  faults["there is no column " name]
  return ""
}
# All are yields for one call, so a bound is one from above.
function note(key, value, error, bound,    i) {
  for (i = 1; i <= count[key]; i++) {
    if (value == "") holdToABound(values[key, i], values[key, i] limits[key, i] == "" ? "" : bound)
    else if (values[key, i] == "") holdToABound(value, limits[key, i])
    else compare(values[key, i], errors[key, i], value, error)
  }
  values[key, ++count[key]] = value
  errors[key, count[key]] = error
  limits[key, count[key]] = bound
}
function holdToABound(figure, bound) {
  bounds++
  broken += bound == "" || (figure != "" && figure > (test == "better" ? 1.3 : 1.5) * bound)
}
function compare(a, errorOfA, b, errorOfB,    ratio, error) {
  ratio = a / b > 1 ? a / b : b / a
  error = sqrt((errorOfA / a) ^ 2 + (errorOfB / b) ^ 2)
  pairs++
  identical += a == b
  beyond += ratio > 1.3
  farApart += ratio > 1.5
  overTwo += log(ratio) > 2 * error
  overFour += log(ratio) > 4 * error
  if (ratio > widest) widest = ratio
}

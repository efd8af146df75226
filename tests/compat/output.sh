# shellcheck shell=bash
# For records: these reduce output to the part that a later release must keep.

inspect() {
  "$INSPECT" "$@"
}

# among WORD...: prints those of the words that standard input has, each as a whole word.
among() {
  local text word found=()
  text=$(cat)
  for word; do
    [[ ! $text =~ (^|[^[:alnum:]-])"$word"($|[^[:alnum:]-]) ]] || found+=("$word")
  done
  echo "${found[*]}"
}

# in_order NUMBER...: prints the numbers for as long as standard input has them in that order.
in_order() {
  local number found=()
  while read -r number; do
    [ "$number" != "${1-}" ] || { found+=("$1") && shift; }
  done < <(grep -oE '[0-9]+')
  echo "${found[*]}"
}

# lacks WORD...: prints those of the words that standard input does not have.
lacks() {
  local found word
  found=" $(among "$@") "
  for word; do
    [[ $found == *" $word "* ]] || echo "$word"
  done
}

# naming WORD COMMAND...: runs the command, and says whether its standard error has the word.
naming() {
  local status=0
  "${@:2}" 2>.message || status=$?
  echo "names: $(among "$1" <.message)"
  return "$status"
}

# compare FILE FILE
compare() {
  [ -s "$1" ] && [ -s "$2" ] || return
  if cmp -s "$1" "$2"; then echo same; else echo different; fi
}

# lost OLD NEW: the lines of one file that the other does not have. The version may rise.
lost() {
  [ -s "$2" ] && { grep -vxFf "$2" "$1" | grep -v ^version= || true; }
}

# typeset_fragment FILE: sets it in a document that loads only amsmath, and prints any error.
typeset_fragment() {
  printf '%s\n' '\documentclass{article}\usepackage{amsmath}' \
    "\\begin{document}\\input{$1}\\end{document}" >document.tex
  pdflatex -interaction=nonstopmode -halt-on-error document.tex >.latex && [ -s document.pdf ] &&
    return
  grep -A2 '^!' .latex
  return 1
}

# lacks_equations FILE EQUATION...: prints those that are no line of the LaTeX, apart from spaces,
# alignment and a note in words.
lacks_equations() {
  local lines equation
  lines=$(sed -E 's/\\quad\\text.*|\\\\$//; s/[ &]//g' "$1")
  for equation in "${@:2}"; do
    grep -qxF -- "${equation// /}" <<<"$lines" || echo "$equation"
  done
}

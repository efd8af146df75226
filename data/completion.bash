# shellcheck shell=bash
# Completion for idpt and idpt-explorer. The options come from the program's own help.

# _idpt_offer WORD CHOICES
_idpt_offer() {
  mapfile -t COMPREPLY < <(compgen -W "$2" -- "$1")
}

# _idpt_offer_files WORD PATTERN
_idpt_offer_files() {
  compopt -o filenames 2>/dev/null || true
  mapfile -t COMPREPLY < <(
    compgen -d -- "$1"
    compgen -f -X "!$2" -- "$1"
  )
}

# _idpt_offer_options WORD PROGRAM [COMMAND]
_idpt_offer_options() {
  local help
  help=$("${2/#\~/$HOME}" "${@:3}" --help 2>/dev/null)
  _idpt_offer "$1" "$(sed -nE 's/^ +(-., )?(--[a-z-]+).*/\2/p' <<<"$help")"
}

_idpt() {
  local command=${COMP_WORDS[1]} word=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]}
  # The shell splits --theme=dark into three words.
  if [ "$word" = = ]; then
    word=
  elif [ "$option" = = ]; then
    option=${COMP_WORDS[COMP_CWORD - 2]}
  fi

  COMPREPLY=()
  if [ "$COMP_CWORD" -eq 1 ]; then
    _idpt_offer "$word" 'list count plot draw family explain verify worksheet --help --version'
    return
  fi
  case "$command $option" in
  *' -o' | *' --output') _idpt_offer_files "$word" '*' ;;
  *' --open') _idpt_offer_files "$word" '*.idpt' ;;
  'explain --format') _idpt_offer "$word" 'text json latex' ;;
  'plot --format' | 'draw --format') _idpt_offer "$word" 'png svg pdf' ;;
  *' --format') _idpt_offer "$word" 'table csv tsv json latex' ;;
  *' --sort') _idpt_offer "$word" 'd n a b c m r perimeter area' ;;
  *' --theme') _idpt_offer "$word" 'light dark' ;;
  *' --colouring') _idpt_offer "$word" 'auto cycle' ;;
  *' --figure') _idpt_offer "$word" '1 2 squares strips' ;;
  *' --hide') _idpt_offer "$word" 'a b c' ;;
  *' --paper') _idpt_offer "$word" 'a4 letter' ;;
  *' --kinds') _idpt_offer "$word" 'missing-side d-m-n right-angled irreducible' ;;
  *) [[ $word != -* ]] || _idpt_offer_options "$word" "${COMP_WORDS[0]}" "$command" ;;
  esac
}

_idpt_explorer() {
  local word=${COMP_WORDS[COMP_CWORD]}
  if [[ $word == -* ]]; then
    _idpt_offer_options "$word" "${COMP_WORDS[0]}"
  else
    _idpt_offer_files "$word" '*.idpt'
  fi
}

complete -F _idpt idpt
complete -F _idpt_explorer idpt-explorer

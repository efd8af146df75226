# shellcheck shell=bash
# Completion for idpt and idpt-explorer. The options and their choices come from the program's own help.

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

# _idpt_offer_choices WORD PROGRAM COMMAND OPTION
# An option's line of help ends in a colon and its choices, if it has any.
_idpt_offer_choices() {
  local help
  help=$(LC_ALL=C.UTF-8 LANGUAGE='' "${2/#\~/$HOME}" "$3" --help 2>/dev/null)
  _idpt_offer "$1" "$(grep -F -- " $4=" <<<"$help" | sed -n 's/.*: //p' | tr -d ,)"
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
    _idpt_offer "$word" 'list count check tally plot draw find family explain verify worksheet handout --help --version'
    return
  fi
  case "$command $option" in
  *' -o' | *' --output') _idpt_offer_files "$word" '*' ;;
  *' --open') _idpt_offer_files "$word" '*.idpt' ;;
  'handout handout') [[ $word == -* ]] || _idpt_offer_files "$word" '*.idpt' ;;&
  *' --'*) [[ $word == -* ]] || _idpt_offer_choices "$word" "${COMP_WORDS[0]}" "$command" "$option" ;;&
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

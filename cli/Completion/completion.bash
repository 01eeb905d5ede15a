_panelcheck() {
  local IFS=$'\n'
  COMPREPLY=($(panelcheck complete-line -- "${COMP_LINE:0:COMP_POINT}" 2>/dev/null))
}
complete -o default -F _panelcheck panelcheck

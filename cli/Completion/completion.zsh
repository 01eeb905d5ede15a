#compdef panelcheck
_panelcheck() {
  local -a endings
  endings=(${(f)"$(panelcheck complete-line -- "${words[1,CURRENT]}" 2>/dev/null)"})
  (( $#endings )) && compadd -U -a endings || _files
}
compdef _panelcheck panelcheck

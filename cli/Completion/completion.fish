function __panelcheck_endings
    panelcheck complete-line -- (commandline --current-process --cut-at-cursor | string collect) 2>/dev/null
end
complete --command panelcheck --arguments '(__panelcheck_endings)'

# bash completion for keelmark(1). Commands, options and their values come from the program's help.

# Gives the words that an argument of this name, with this help, may be. False for any other.
_keelmark_choices() {
    local program=$1 argument=$2 help=$3
    local listed=': (([a-z]+, )*[a-z]+ or [a-z]+)$'
    if [[ $help =~ $listed ]]; then
        local words=${BASH_REMATCH[1]//,/}
        echo "${words/ or / }"
    elif [[ $argument == ID || $argument == RULES ]]; then
        "$program" history --json 2>/dev/null | sed -n 's/^ *"rules": "\([a-z0-9-]*\)".*/\1/p' | sort -u
    elif [[ $argument == TYPE ]]; then
        "$program" new '?' 2>&1 | sed -n 's/,//g; s/.*one of: //p'
    else
        return 1
    fi
}

_keelmark_value() {
    local program=$1 argument=$2 help=$3 words
    if words=$(_keelmark_choices "$program" "$argument" "$help"); then
        mapfile -t COMPREPLY < <(compgen -W "$words" -- "$cur")
    elif [[ $argument == DIR ]]; then
        _filedir -d
    elif [[ $argument =~ FILE|PATH|LETTER|\. ]]; then
        _filedir
    fi
}

_keelmark() {
    local cur prev words cword split
    _init_completion -s || return
    local program=${words[0]/#\~/$HOME} help line
    if ((cword == 1)); then
        help=$("$program" --help 2>/dev/null | awk '/^  [a-z]/ { print $1 }')
        mapfile -t COMPREPLY < <(compgen -W "$help --help --version" -- "$cur")
        return
    fi
    help=$("$program" "${words[1]}" --help 2>/dev/null) || return

    local options=() option='^ +((-.), )?(--[^ ]+)( ([A-Z][^ ]*))? *(.*)'
    while IFS= read -r line; do
        [[ $line =~ $option ]] || continue
        options+=("${BASH_REMATCH[3]}")
        if [[ ${BASH_REMATCH[5]} && ($prev == "${BASH_REMATCH[3]}" || $prev == "${BASH_REMATCH[2]}") ]]; then
            _keelmark_value "$program" "${BASH_REMATCH[5]}" "${BASH_REMATCH[6]}"
            return
        fi
    done <<<"$help"
    "$split" && return

    if [[ $cur == -* ]]; then
        mapfile -t COMPREPLY < <(compgen -W "${options[*]}" -- "$cur")
        return
    fi
    local operand
    read -r _ _ _ operand _ <<<"$help"
    operand=${operand//[][]/}
    operand=${operand%...}
    [[ $operand == RULES && $cword -gt 2 ]] || _keelmark_value "$program" "$operand" ''
}

complete -F _keelmark keelmark

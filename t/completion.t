#!/usr/bin/perl
# What bash offers for a line.
use v5.36;
use lib 't/lib';
use Keelmark;
use Test::More;

my $library = '/usr/share/bash-completion/bash_completion';
plan skip_all => 'bash-completion is not installed' unless -r $library;
spew($_, '') for 'desk/ships/a.csv', 'desk/ship.csv';

sub offers(@words) {
    my $script = <<~'BASH';
        . "$1"; . src/install/completion.bash; cd "$2"; shift 2
        COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
        COMP_POINT=${#COMP_LINE}
        _keelmark
        printf '%s\n' "${COMPREPLY[@]}" | sort -u
        BASH
    return join ' ', split ' ', run('bash', '-c', $script, 'bash', $library, scratch('desk'), $PROGRAM, @words)->{out};
}

is(offers('che'), 'check', 'a command');
is(offers('check', '--st'), '--store --strict', "a command's options");
is(offers('new', '--st'), '--store', 'and only those that it takes');
is(offers('check', '--lang', ''), 'en ru', 'the languages');
is(offers('check', '--date-order', 'd'), 'dmy', 'the orders of a date');
is(offers('new', 'ti'), 'timber', 'a type of ship');
is(offers('check', '--rules', 'rs-s'), 'rs-sea-going rs-small-fishing', 'the rules on file');
is(offers('fleet', 'sh'), 'ships', 'a folder, for a fleet');
is(offers('check', 'sh'), 'ship.csv ships', 'files, for a submission');
is(offers('check', 'ship.csv', '-o', 'sh'), 'ship.csv ships', 'files, after a short option');
is(offers('check', '--templates', 'sh'), 'ships', 'only folders, where an option takes one');
is(offers('check', '--set', 'sh'), '', 'no file for a setting');
is(offers('nonsense', ''), '', 'nothing for an unknown command');

done_testing;

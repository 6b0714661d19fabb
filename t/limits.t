#!/usr/bin/perl
# The limits on letters, rule files and templates.
use v5.36;
use lib 't/lib';
use Keelmark;
use Test::More;

my $SEINER = 'fixtures/seiner.csv';

sub refused($message, @arguments) {
    my $result = keelmark(@arguments);
    like("exit $result->{exit} $result->{err}", qr/^exit 2 .*$message.*\nhint: /, "refused: $message");
}

sub provision($more) {
    return "rules: rs-small-fishing\nsource: An example\ndocument: 2023\nprovisions:\n- paragraph: 9.1\n  title: Example\n$more";
}

sub criterion($actual) { return qq{  criteria: [{id: example, title: Example, actual: "$actual", at_least: 1}]\n} }

refused('longer than 8 MB',       'import', spew('letter.txt', "CIRCULAR LETTER\n" x 600_000));
refused('more than 200000 lines', 'import', spew('letter.txt', "CIRCULAR LETTER\n" . "a\n" x 200_000));
refused('larger than 4 MB',       'import', spew('rules.yaml', "source: An example\n" . "#\n" x (2 << 20)));
refused('nested more than 12',    'import', spew('rules.yaml', "source: An example\nprovisions: " . '[' x 100_000));
refused('nested too deep',        'import', spew('rules.yaml', provision(criterion('(' x 3000 . '1' . ')' x 3000))));
refused('longer than 8000 bytes', 'import', spew('rules.yaml', provision(criterion('1 + ' x 2000 . '1'))));
ok(!-s $ENV{KEELMARK_STORE} || !@{ keelmark_json(qw(import --list))->{imports} }, 'none of them is stored');

keelmark('import', spew('rules.yaml', provision("  quantities: [{name: again, title: Again, formula: again + 1}]\n" . criterion('again'))));
my $endless = finding(check_json($SEINER), 'example');
like("$endless->{status} $endless->{reason}", qr/^not_assessed .*depends on itself/, 'a formula that needs itself ends, and does not pass');

for (['does not come to an end', '{{>report.md}}'], ['nested more than 24', '{{#ship}}' x 25], ['larger than the limit of 1 MB', 'a' x (2 << 20)]) {
    spew('own/report.md', $_->[1]);
    refused($_->[0], 'check', $SEINER, '--templates', scratch('own'), '-o', scratch('report.pdf'));
}
ok(!-e scratch('report.pdf'), 'and no report is written');

done_testing;

#!/usr/bin/perl
# No paragraph or amendment goes unaccounted for, and the manual's tables are those of the rule files.
use v5.36;
use utf8;
use lib 't/lib';
use File::Basename qw(dirname);
use Keelmark;
use SeaGoing;
use Test::More;

for (['docs/criteria.md', 'criteria'], ['docs/method.md', 'readings']) {
    my ($page, $tables) = @$_;
    my $fresh = run(dirname($PROGRAM) . '/mktables', $tables);
    ok($fresh->{exit} == 0 && slurp($page) =~ s/.*^<!-- make tables[^\n]*\n//msr eq $fresh->{out}, "$page is up to date")
      or diag('run: make tables');
}

# Between them these ships meet every amendment.
my %cited;
for my $ship ({ type => 'passenger', rescue_boat_exemption => 'yes' }, { type => 'tanker', bunkering_or_recovery => 'yes' }, { type => 'dock' },
    { type => 'berth_connected' }, { type => 'timber', timber_stowed_to_rules => 'yes', navigation_area => 'R3', rescue_boat_exemption => 'yes' }, { type => 'supply', towing => 'yes' },
    { deck_cargo => 'yes', repose_angle => 35, lifting_moment => 5 }, { type => 'fishing', length => 20, depth => 3, role => 'hauling', curve => sine(0.5, 25) },
    { type => 'fishing', length => 30, role => 'fishing', flooding_angle => 20, rescue_boat_exemption => 'yes' }) {
    $cited{"$_->{letter} $_->{paragraph}"} = 1
      for map { @{ $_->{amendments} } } grep { $_->{status} ne 'not_applicable' } @{ ship(%$ship)->{findings} };
}
my @letters = grep { !/wording/ } glob 'editions/*/*-letter-*.yaml';
is(scalar @letters, 4, 'four letters are on file');
for my $letter (map { slurp($_) } @letters) {
    my ($number) = $letter =~ /number: (\S+)/;
    is_deeply([grep { !$cited{"$number $_"} } $letter =~ /paragraph: ([\w.]+)/g], [], "a finding cites each amendment of $number");
}

SKIP: {
    skip 'the publications are not beside the source tree', 2 unless $SHARED;
    my ($table) = slurp('docs/criteria.md') =~ /^## rs-sea-going\n(.*?)^## /ms;
    my @stated  = map { /^\| ([\d.]+) / } grep { !/`heading`/ } split /\n/, $table;
    my $text    = run('pdftotext', '-layout', "$SHARED/publications/sea-going-part-iv-2024.pdf", '-')->{out} =~ s/APPENDIX 1.*//sr;
    my @printed = $text =~ /^ {3,}(\d\.\d+\.\d+(?:\.\d+)*) +[A-Z]/mg;
    cmp_ok(scalar @printed, '>', 250, 'the paragraphs of Part IV are found');
    # The chapter on the weather criterion has an item of its own, which does not stand for its paragraphs.
    my @unstated = grep {
        my $number = $_;
        !grep { $_ ne '2.1' && (index("$number.", "$_.") == 0 || index($_, "$number.") == 0) } @stated
    } @printed;
    is_deeply(\@unstated, [], 'and each is in a rule file') or diag("@unstated");
}

done_testing;
